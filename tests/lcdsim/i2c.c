// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with its parent's backpack on it. A message takes as long as its bits do. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "module.h"

/* Eight bits and the acknowledgment */
#define BYTE_CLOCKS	9
/* The start condition, and the address */
#define HEAD_CLOCKS	(1 + BYTE_CLOCKS)
#define STOP_CLOCKS	1
#define TIMEOUT_NS	NSEC_PER_SEC

struct adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim *lcdsim;
	u32 clock_ns;
};

static bool answers(const struct lcdsim *lcdsim, u16 address)
{
	return !READ_ONCE(lcdsim->state.backpack_dead) && address == lcdsim->state.backpack.address;
}

static int transfer_one(struct adapter *adapter, struct i2c_msg *message)
{
	struct lcdsim *lcdsim = adapter->lcdsim;
	int length = answers(lcdsim, message->addr) ? message->len : -1, done;
	s64 began = ktime_get_ns(), time = began + HEAD_CLOCKS * adapter->clock_ns;
	u32 byte_ns = BYTE_CLOCKS * adapter->clock_ns;
	struct lcdsim_state *state = &lcdsim->state;
	unsigned long flags;

	hold_bus(lcdsim, began,
		 time + (s64)max(length, 0) * byte_ns + STOP_CLOCKS * adapter->clock_ns);
	/* A backpack that has gone meanwhile has had part of the message. */
	done = answers(lcdsim, message->addr) ? length : (length - 1) / 2;

	flags = lock_log(lcdsim);
	for (int i = 0; i < done; i++, time += byte_ns) {
		if (message->flags & I2C_M_RD) {
			lcdsim_catch_up(lcdsim);
			message->buf[i] = expander_read(&state->now.sim, &state->backpack, time);
		} else {
			record(lcdsim, (struct event) {
				time + byte_ns, .levels = message->buf[i], .first = !i,
			});
		}
	}
	unlock_sim(lcdsim, flags);
	return done == message->len ? 0 : -EREMOTEIO;
}

static int transfer(struct i2c_adapter *bus, struct i2c_msg *messages, int count)
{
	struct adapter *adapter = i2c_get_adapdata(bus);
	int ret;

	if (READ_ONCE(adapter->lcdsim->state.bus_held_low)) {
		hold_bus(adapter->lcdsim, ktime_get_ns(), ktime_get_ns() + TIMEOUT_NS);
		return -ETIMEDOUT;
	}
	for (int i = 0; i < count; i++) {
		ret = transfer_one(adapter, &messages[i]);
		if (ret)
			return ret;
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static int adapter_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	u32 hz = I2C_MAX_FAST_MODE_PLUS_FREQ, longest = 0;

	if (!adapter)
		return -ENOMEM;
	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "test,longest-message", &longest);
	adapter->lcdsim = dev_get_drvdata(dev->parent);
	adapter->clock_ns = NSEC_PER_SEC / hz;
	adapter->quirks.max_write_len = longest;

	strscpy(adapter->adapter.name, "lcdsim", sizeof(adapter->adapter.name));
	adapter->adapter.owner = THIS_MODULE;
	adapter->adapter.algo = &algorithm;
	adapter->adapter.quirks = &adapter->quirks;
	adapter->adapter.dev.parent = dev;
	adapter->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&adapter->adapter, adapter);
	return devm_i2c_add_adapter(dev, &adapter->adapter);
}

static const struct of_device_id adapter_of_match[] = {
	{ .compatible = "test,lcdsim-i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.probe = adapter_probe,
	.driver = {
		.name = "lcdsim-i2c",
		.of_match_table = adapter_of_match,
	},
};
