// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with its parent's backpack on it. A message takes as long as its bits do. */
#include <linux/delay.h>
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

/**
 * struct habits - what one real adapter's driver does, as its source shows
 * @name: for the property test,like
 * @missing: the errno when nothing answers
 * @longest: the driver refuses a longer write, but declares no quirk; 0 for no limit
 * @refusal: the errno with which it refuses
 * @patience_us: the driver cancels a message that takes longer, and fails with EIO; 0 for never
 * @latency_us: what USB adds to each message
 * @lacks: the I2C_FUNC_* flags that the adapter does not have
 */
static const struct habits {
	const char *name;
	int missing;
	u32 longest;
	int refusal;
	u32 patience_us, latency_us, lacks;
} known_habits[] = {
	{ "plain", EREMOTEIO },
	{ "ch341", ETIMEDOUT, 26, EIO, .latency_us = 2000 },
	{ "cp2112", ETIMEDOUT, 61, EINVAL, .latency_us = 6000, .lacks = I2C_FUNC_SMBUS_QUICK },
	{ "ft260", EIO, .latency_us = 4000, .lacks = I2C_FUNC_SMBUS_QUICK },
	/* The MCP2221's driver sleeps for a millisecond, and then asks for the result only once. */
	{ "mcp2221", ENXIO, .patience_us = 2000, .latency_us = 2000 },
	{ "designware", EREMOTEIO, .lacks = I2C_FUNC_SMBUS_QUICK },
};

struct adapter {
	const struct habits *habits;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim *lcdsim;
	u32 clock_ns, functions, secret_limit;
};

static bool answers(const struct lcdsim *lcdsim, u16 address)
{
	return !READ_ONCE(lcdsim->state.backpack_dead) &&
	       address == lcdsim->state.backpack.address &&
	       sim_i2c_answers(&lcdsim->state.now.sim);
}

static int transfer_to_light(struct adapter *adapter, struct i2c_msg *message)
{
	u32 clocks = HEAD_CLOCKS + message->len * BYTE_CLOCKS + STOP_CLOCKS;
	struct lcdsim *lcdsim = adapter->lcdsim;
	s64 began = ktime_get_ns();
	unsigned long flags;

	hold_bus(lcdsim, began, began + clocks * adapter->clock_ns);
	if (READ_ONCE(lcdsim->state.backpack_dead) || message->flags & I2C_M_RD)
		return -adapter->habits->missing;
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
	/* A backpack that was unplugged during the message has received part of it. */
	done = answers(lcdsim, message->addr) ? length : (length - 1) / 2;

	flags = lock_log(lcdsim);
	for (int i = 0; i < done; i++, time += byte_ns) {
		if (message->flags & I2C_M_RD && sim_has_i2c(&state->now.sim)) {
			int byte;

			lcdsim_catch_up(lcdsim);
			byte = sim_i2c_read(&state->now.sim);
			message->buf[i] = byte;
			done = byte < 0 ? -1 : done;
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
	return done == message->len ? 0 : -adapter->habits->missing;
}

/* Only the first @count bytes arrive. */
static int transfer_part(struct adapter *adapter, struct i2c_msg message, int count, int error)
{
	message.len = count;
	return transfer_one(adapter, &message) ?: -error;
}

static int transfer_to_panel(struct adapter *adapter, struct i2c_msg *message)
{
	u32 clocks = adapter->habits->patience_us * NSEC_PER_USEC / adapter->clock_ns;
	int *passing = &adapter->lcdsim->state.passing_error;

	if (clocks && HEAD_CLOCKS + message->len * BYTE_CLOCKS > clocks)
		return transfer_part(adapter, *message, (clocks - HEAD_CLOCKS) / BYTE_CLOCKS, EIO);
	if (*passing && message->len > LCDSIM_LONG_MESSAGE)
		return transfer_part(adapter, *message, message->len / 2, xchg(passing, 0));
	return transfer_one(adapter, message);
}

static int transfer(struct i2c_adapter *bus, struct i2c_msg *messages, int count)
{
	struct adapter *adapter = i2c_get_adapdata(bus);
	const struct habits *habits = adapter->habits;
	int ret;

	if (READ_ONCE(adapter->lcdsim->state.bus_held_low)) {
		hold_bus(adapter->lcdsim, ktime_get_ns(), ktime_get_ns() + TIMEOUT_NS);
		return -ETIMEDOUT;
	}
	if (habits->latency_us)
		fsleep(habits->latency_us);
	for (int i = 0; i < count; i++) {
		if (!messages[i].len && habits->lacks & I2C_FUNC_SMBUS_QUICK)
			return -EOPNOTSUPP;
		if (habits->longest && messages[i].len > habits->longest)
			return -habits->refusal;
		if (adapter->secret_limit && messages[i].len > adapter->secret_limit)
			return -EINVAL;
		if (messages[i].addr == adapter->lcdsim->state.light.address)
			ret = transfer_to_light(adapter, &messages[i]);
		else
			ret = transfer_to_panel(adapter, &messages[i]);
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

	return adapter->functions & ~adapter->habits->lacks;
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
	adapter->habits = known_habits;
	for (size_t i = 0; i < ARRAY_SIZE(known_habits); i++)
		if (device_property_match_string(dev, "test,like", known_habits[i].name) >= 0)
			adapter->habits = &known_habits[i];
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
