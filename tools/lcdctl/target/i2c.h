/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef I2C_H
#define I2C_H

/* What is wrong, without its full stop, and sentences on what to do about it */
struct i2c_fault {
	const char *cause, *remedy;
};

int i2c_open_bus(unsigned int bus, struct i2c_fault *fault);
int i2c_open_backpack(unsigned int bus, unsigned int address, struct i2c_fault *fault);
int i2c_read_byte(int fd);
char *i2c_suggest_address(int fd, unsigned int silent, const char *option);
unsigned int i2c_clock_hz(unsigned int bus);

#endif
