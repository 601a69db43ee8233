/* SPDX-License-Identifier: GPL-2.0-only */
/* Between the I2C driver and the kinds of board that it serves. */
#ifndef GPIOLCD_I2C_H
#define GPIOLCD_I2C_H

#include <linux/i2c.h>

#include "../gpiolcd.h"

static inline struct i2c_client *gpiolcd_client(struct gpiolcd *lcd)
{
	return to_i2c_client(lcd->dev.parent);
}

/* backpack.c */
extern const struct gpiolcd_transport gpiolcd_backpack_transport;

/* built-in.c */
extern const struct gpiolcd_transport gpiolcd_built_in_transport;

/* i2c.c */
int gpiolcd_i2c_open_stream(struct gpiolcd *lcd);

/* keys.c */
int devm_gpiolcd_keys_register(struct gpiolcd *lcd);

#endif
