/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PORT_I2C_H
#define PORT_I2C_H

#include "setting/settings.h"

struct i2c_port {
	struct lcd_port port;
	int fd;
	u8 buffer[LCD_EXPANDER_MESSAGE_SIZE];
};

void i2c_port_open(struct i2c_port *port, const struct settings *settings);

#endif
