/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SMBUS_H
#define LCD_SMBUS_H

#include <linux/i2c.h>

#include "i2c.h"

size_t lcd_smbus_longest(unsigned long functions);
int lcd_smbus_frame(const u8 *bytes, size_t count, union i2c_smbus_data *data);

#endif
