// SPDX-License-Identifier: GPL-2.0-only
/* Plain messages as SMBus transactions. On the wire, an SMBus command is only the first byte. */
#include "smbus.h"

#define SMBUS_BASICS	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)

/* The longest message for an adapter with these I2C_FUNC_* flags; 0 if it is unusable. */
size_t lcd_smbus_longest(unsigned long functions)
{
	/* If the adapter has plain I2C, the kernel emulates every SMBus transaction. */
	if (functions & I2C_FUNC_I2C)
		return LCD_I2C_MESSAGE_SIZE;
	if ((functions & SMBUS_BASICS) != SMBUS_BASICS)
		return 0;
	return functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK ? LCD_I2C_MESSAGE_SIZE :
							    LCD_SHORTEST_MESSAGE;
}

/* Fill in @data for a write whose command is @bytes[0]; return its I2C_SMBUS_* type. */
int lcd_smbus_frame(const u8 *bytes, size_t count, union i2c_smbus_data *data)
{
	if (count == 1)
		return I2C_SMBUS_BYTE;
	if (count == 2) {
		data->byte = bytes[1];
		return I2C_SMBUS_BYTE_DATA;
	}
	data->block[0] = count - 1;
	memcpy(data->block + 1, bytes + 1, count - 1);
	return I2C_SMBUS_I2C_BLOCK_DATA;
}
