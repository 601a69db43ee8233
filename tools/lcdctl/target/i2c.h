/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef I2C_H
#define I2C_H

#include "setting/settings.h"

/* @cause says what is wrong, with no full stop. @remedy says what to do, in whole sentences. */
struct i2c_fault {
	const char *cause, *remedy;
};

/**
 * struct i2c_scan - what is at a backpack's addresses
 * @answering: BIT_ULL(address) for each address that answers
 * @incomplete: the adapter lacks SMBus Quick, the only harmless way to ask at 0x3e
 */
struct i2c_scan {
	u64 answering;
	bool incomplete;
};

extern const char i2c_remedy_for_module[];

int i2c_open_bus(unsigned int bus, struct i2c_fault *fault);
int i2c_open_address(unsigned int bus, unsigned int address, struct i2c_fault *fault);
int i2c_open_panel(const struct settings *settings, struct i2c_fault *fault);
size_t i2c_longest_message(int fd);
int i2c_send(int fd, const u8 *bytes, size_t count);
int i2c_read_byte(int fd);
int i2c_read_word(int fd, u8 command);
struct i2c_scan i2c_scan(int fd, unsigned int silent);
char *i2c_suggest_address(int fd, unsigned int silent, const char *option);
unsigned int i2c_clock_hz(unsigned int bus);

#endif
