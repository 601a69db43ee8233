// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with a PCF8574 on it, wired to the panel as the usual backpack is. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/of.h>

#include "module.h"

#define ADDRESS		0x27
#define DATA_PINS	0xf0
/* An address and a byte, at 100 kHz */
#define TRANSFER_US	200

/* A pin that is written high is only pulled up, so the panel can drive it. */
static void write_pins(struct sim *sim, u8 byte)
{
	static const enum sim_pin wired[] = { SIM_RS, SIM_RW, SIM_E, SIM_RED };
	u32 pins = ~byte & DATA_PINS, levels = 0;
	s64 now = ktime_get_ns();

	for (int i = 0; i < ARRAY_SIZE(wired); i++) {
		pins |= SIM_PIN(wired[i]);
		levels |= byte & BIT(i) ? SIM_PIN(wired[i]) : 0;
	}
	sim_release(sim, now, byte & DATA_PINS);
	sim_drive(sim, now, pins, levels);
}

static int backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *message, int count)
{
	struct lcdsim *lcdsim = dev_get_drvdata(adapter->dev.parent);
	unsigned long flags;
	struct sim *sim;
	int ret = count;

	usleep_range(TRANSFER_US, TRANSFER_US + 10);
	sim = lock_sim(lcdsim, &flags);
	if (lcdsim->state.backpack_dead || message->addr != ADDRESS || count != 1 || !message->len)
		ret = -EREMOTEIO;
	else if (message->flags & I2C_M_RD)
		message->buf[0] = sim_sense(sim, ktime_get_ns()) & DATA_PINS;
	else
		write_pins(sim, message->buf[0]);
	unlock_sim(lcdsim, flags);
	return ret;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_transfer,
	.functionality = backpack_functionality,
};

/* Only if the simulator's node has an i2c child */
int devm_lcdsim_backpack_add(struct device *dev)
{
	struct device_node *node = of_get_child_by_name(dev->of_node, "i2c");
	struct i2c_adapter *adapter;

	/* It is part of the boot tree, and will not go away. */
	of_node_put(node);
	if (!node)
		return 0;
	adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;
	strscpy(adapter->name, "lcdsim", sizeof(adapter->name));
	adapter->algo = &backpack_algorithm;
	adapter->dev.parent = dev;
	adapter->dev.of_node = node;
	return devm_i2c_add_adapter(dev, adapter);
}
