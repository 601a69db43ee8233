// SPDX-License-Identifier: GPL-2.0-only
/* A character panel behind a backpack: the I2C driver. */
#include <linux/i2c.h>
#include <linux/property.h>

#include "../gpiolcd.h"

static struct i2c_client *client_of(struct lcd_port *port)
{
	return to_i2c_client(port_to_gpiolcd(port)->dev.parent);
}

static int i2c_send(struct lcd_port *port, size_t count)
{
	int ret = i2c_master_send_dmasafe(client_of(port), port->stream.buffer, count);

	return min(ret, 0);
}

static int i2c_receive(struct lcd_port *port)
{
	int ret = i2c_master_recv_dmasafe(client_of(port), port->stream.buffer, 1);

	return ret < 0 ? ret : port->stream.buffer[0];
}

/* 0 if it is not known. Behind a multiplexer, the clock is still the root adapter's. */
static u32 bus_clock_hz(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	device_property_read_u32(&root->dev, "clock-frequency", &hz);
	return hz ? clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) : 0;
}

/* A bus that is known to be faster carries a longer message in the same time. */
static size_t longest_message(struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 times = clamp(bus_clock_hz(client) / I2C_MAX_STANDARD_MODE_FREQ, 1U, 4U);

	return min_not_zero(quirks ? quirks->max_write_len : 0U, times * LCD_EXPANDER_MESSAGE_SIZE);
}

static int read_backpack(struct device *dev, struct lcd_backpack *backpack)
{
	static const char *const expanders[] = {
		[LCD_PCF8574] = "pcf8574",
		[LCD_MCP23008] = "mcp23008",
		NULL
	};
	const struct {
		const char *name;
		u32 *pins;
		int count;
	} wires[] = {
		{ "hit,rs-pin", &backpack->rs, 1 },
		{ "hit,rw-pin", &backpack->rw, 1 },
		{ "hit,enable-pin", &backpack->enable, 1 },
		{ "hit,data-pins", backpack->data, ARRAY_SIZE(backpack->data) },
		{ "hit,backlight-pin", &backpack->light, 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wires); i++) {
		memset32(wires[i].pins, LCD_NO_PIN, wires[i].count);
		if (!device_property_present(dev, wires[i].name))
			continue;
		if (device_property_count_u32(dev, wires[i].name) != wires[i].count)
			return dev_err_probe(dev, -EINVAL, "%s must list %d of the pins 0 to 7\n",
					     wires[i].name, wires[i].count);
		device_property_read_u32_array(dev, wires[i].name, wires[i].pins, wires[i].count);
	}
	backpack->light_low = device_property_read_bool(dev, "hit,backlight-active-low");
	return gpiolcd_read_word(dev, "hit,expander", expanders, &backpack->expander);
}

static int i2c_connect(struct gpiolcd *lcd)
{
	struct i2c_client *client = client_of(&lcd->port);
	struct lcd_stream *stream = &lcd->port.stream;
	struct device *dev = &client->dev;
	struct lcd_backpack *backpack;
	const char *mistake;
	int ret;

	stream->send = i2c_send;
	stream->receive = i2c_receive;
	stream->size = longest_message(client);
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) ||
	    stream->size < LCD_EXPANDER_SHORTEST_MESSAGE)
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter sends no plain I2C messages\n");

	stream->buffer = devm_kmalloc(dev, stream->size, GFP_KERNEL);
	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!stream->buffer || !backpack)
		return -ENOMEM;
	ret = read_backpack(dev, backpack);
	if (ret)
		return ret;
	backpack->clock_hz = bus_clock_hz(client) ?: LCD_EXPANDER_FASTEST_HZ;
	mistake = lcd_expander_describe(&lcd->port, backpack);
	if (mistake)
		return dev_err_probe(dev, -EINVAL, "%s\n", mistake);
	lcd->can_sleep = true;
	return 0;
}

/* It is not for a driver to knock at other devices' addresses, so this only names them. */
static void i2c_explain_silence(struct gpiolcd *lcd)
{
	struct i2c_client *client = client_of(&lcd->port);
	const char *others = "0x27 or 0x3f";

	if (client->addr == 0x27)
		others = "0x3f or 0x20";
	else if (client->addr == 0x3f)
		others = "0x27 or 0x20";
	dev_warn(&client->dev,
		 "if not at 0x%02x, the backpack is likely at %s, else in 0x20-0x27 or 0x38-0x3f\n",
		 client->addr, others);
}

static const struct gpiolcd_transport i2c_transport = {
	.name = "i2c",
	.connect = i2c_connect,
	.explain_silence = i2c_explain_silence,
};

static int i2c_probe(struct i2c_client *client)
{
	return gpiolcd_probe(&client->dev, &i2c_transport);
}

static void i2c_shutdown(struct i2c_client *client)
{
	gpiolcd_shutdown(i2c_get_clientdata(client));
}

static struct i2c_driver i2c_driver = {
	.COMPAT_I2C_PROBE = i2c_probe,
	.shutdown = i2c_shutdown,
	.driver = {
		.name = "gpiolcd",
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

int gpiolcd_i2c_register(void)
{
	return i2c_add_driver(&i2c_driver);
}

void gpiolcd_i2c_unregister(void)
{
	i2c_del_driver(&i2c_driver);
}
