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

#define SMBUS_BASICS	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | \
			 I2C_FUNC_SMBUS_WRITE_BYTE_DATA)

struct adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim *lcdsim;
	u32 clock_ns, functions, secret_limit;
};

static bool answers(const struct lcdsim *lcdsim, u16 address)
{
	return !READ_ONCE(lcdsim->state.backpack_dead) &&
	       address == lcdsim->state.backpack.address &&
	       !lcdsim->state.now.sim.hd44780[0].hung;
}

static int transfer_to_light(struct adapter *adapter, struct i2c_msg *message)
{
	u32 clocks = HEAD_CLOCKS + message->len * BYTE_CLOCKS + STOP_CLOCKS;
	struct lcdsim *lcdsim = adapter->lcdsim;
	s64 began = ktime_get_ns();
	unsigned long flags;

	hold_bus(lcdsim, began, began + clocks * adapter->clock_ns);
	if (READ_ONCE(lcdsim->state.backpack_dead) || message->flags & I2C_M_RD)
		return -EREMOTEIO;
	flags = lock_log(lcdsim);
	light_write(&lcdsim->state.light, message->buf, message->len);
	unlock_sim(lcdsim, flags);
	return 0;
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
		if (message->flags & I2C_M_RD && sim_has_i2c(&state->now.sim)) {
			sim_i2c_read(&state->now.sim);
			done = -1;
		} else if (message->flags & I2C_M_RD) {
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
		/* As a CP2112 does */
		if (adapter->secret_limit && messages[i].len > adapter->secret_limit)
			return -EINVAL;
		if (messages[i].addr == adapter->lcdsim->state.light.address)
			ret = transfer_to_light(adapter, &messages[i]);
		else
			ret = transfer_one(adapter, &messages[i]);
		if (ret)
			return ret;
	}
	return count;
}

static int smbus_transfer(struct i2c_adapter *bus, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .buf = bytes };

	if (direction == I2C_SMBUS_READ && kind == I2C_SMBUS_BYTE)
		message = (struct i2c_msg) { address, I2C_M_RD, 1, &data->byte };
	else if (direction == I2C_SMBUS_READ)
		return -EOPNOTSUPP;
	else if (kind == I2C_SMBUS_QUICK || kind == I2C_SMBUS_BYTE)
		message.len = kind == I2C_SMBUS_BYTE;
	else if (kind == I2C_SMBUS_BYTE_DATA)
		message.len = 2;
	else if (kind == I2C_SMBUS_I2C_BLOCK_DATA &&
		 i2c_check_functionality(bus, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		message.len = 1 + data->block[0];
	else
		return -EOPNOTSUPP;
	if (message.len > 1)
		memcpy(bytes + 1, kind == I2C_SMBUS_BYTE_DATA ? &data->byte : data->block + 1,
		       message.len - 1);
	return min(transfer(bus, &message, 1), 0);
}

static u32 functionality(struct i2c_adapter *bus)
{
	const struct adapter *adapter = i2c_get_adapdata(bus);

	return adapter->functions;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
}, smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static int adapter_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	bool smbus = device_property_read_bool(dev, "test,smbus-only");
	u32 hz = I2C_MAX_FAST_MODE_PLUS_FREQ, longest = 0;

	if (!adapter)
		return -ENOMEM;
	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "test,secret-clock", &hz);
	device_property_read_u32(dev, "test,longest-message", &longest);
	device_property_read_u32(dev, "test,secret-limit", &adapter->secret_limit);
	adapter->lcdsim = dev_get_drvdata(dev->parent);
	adapter->clock_ns = NSEC_PER_SEC / hz;
	adapter->quirks.max_write_len = longest;
	adapter->functions = smbus ? SMBUS_BASICS : I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (device_property_read_bool(dev, "test,smbus-blocks"))
		adapter->functions |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;

	strscpy(adapter->adapter.name, "lcdsim", sizeof(adapter->adapter.name));
	adapter->adapter.owner = THIS_MODULE;
	adapter->adapter.algo = smbus ? &smbus_algorithm : &algorithm;
	adapter->adapter.quirks = &adapter->quirks;
	adapter->adapter.dev.parent = dev;
	if (!device_property_read_bool(dev, "test,no-node"))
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
