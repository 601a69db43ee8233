/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PORT_I2C_H
#define PORT_I2C_H

#include "port-gpio.h"

/* @lines may have a reset line. @light_fd is negative unless an LED chip answers. */
struct i2c_port {
	struct gpio_port lines;
	const struct lcd_light *light;
	int fd, light_fd;
	u8 buffer[LCD_I2C_MESSAGE_SIZE];
};

void i2c_port_open(struct i2c_port *port, const struct settings *settings);
void i2c_port_set_light(struct i2c_port *port, struct lcd_bus *bus, const u8 levels[LCD_LIGHTS]);

#endif
