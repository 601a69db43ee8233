// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver, and its bus as the core's stream. */
#include <linux/module.h>
#include <linux/property.h>

#include "../core/bus/smbus.h"
#include "i2c.h"

static struct i2c_client *client_of(struct lcd_port *port)
{
	return gpiolcd_client(port_to_gpiolcd(port));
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

static int smbus_send(struct lcd_port *port, size_t count)
{
	struct i2c_client *client = client_of(port);
	union i2c_smbus_data data;
	int kind = lcd_smbus_frame(port->stream.buffer, count, &data);

	return i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
			      port->stream.buffer[0], kind, &data);
}

static int smbus_receive(struct lcd_port *port)
{
	return i2c_smbus_read_byte(client_of(port));
}

/* Returns 0 if the clock is unknown. Behind a multiplexer, the root adapter's clock applies. */
static u32 bus_clock_hz(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	device_property_read_u32(&root->dev, "clock-frequency", &hz);
	return hz ? clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) : 0;
}

/* A bus known to be faster gets longer messages, which hold it for no more time. */
static size_t longest_message(struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 times = clamp(bus_clock_hz(client) / I2C_MAX_STANDARD_MODE_FREQ, 1U, 4U);

	return min_not_zero(quirks ? quirks->max_write_len : 0U,
			    times * (LCD_I2C_MESSAGE_SIZE + 1) - 1);
}

int gpiolcd_i2c_open_stream(struct gpiolcd *lcd)
{
	struct i2c_client *client = gpiolcd_client(lcd);
	struct lcd_stream *stream = &lcd->port.stream;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		stream->send = i2c_send;
		stream->receive = i2c_receive;
		stream->size = longest_message(client);
	} else {
		stream->send = smbus_send;
		stream->receive = smbus_receive;
		stream->size = lcd_smbus_longest(i2c_get_functionality(client->adapter));
	}
	if (stream->size < LCD_SHORTEST_MESSAGE)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot write two bytes at a time\n");
	stream->clock_hz = bus_clock_hz(client) ?: LCD_I2C_FASTEST_HZ;
	lcd->can_sleep = true;
	stream->buffer = devm_kmalloc(&client->dev, stream->size, GFP_KERNEL);
	return stream->buffer ? 0 : -ENOMEM;
}

/* For new_device, which brings a name and no properties */
static const struct i2c_device_id i2c_ids[] = {
#define LCD_MODULE(name, ...)	{ #name, LCD_MODULE_##name },
#include "../core/chip/module-list.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, i2c_ids);

/*
 * Mainline has DRM drivers for some graphic chips, and their nodes can match this driver too: by
 * the part name in their compatible, or by a compatible that we share. In the second case, a
 * panel-timing child shows that the node is mainline's.
 */
static bool is_for_drm(struct device *dev, const struct lcd_panel *module)
{
	struct fwnode_handle *timing = device_get_named_child_node(dev, "panel-timing");

	fwnode_handle_put(timing);
	return lcd_glass_has_dots(&module->glass) && dev_fwnode(dev) &&
	       (timing || !device_get_match_data(dev));
}

static int i2c_probe(struct i2c_client *client)
{
	const struct lcd_panel *module = device_get_match_data(&client->dev);
	const struct i2c_device_id *id = i2c_match_id(i2c_ids, client);

	if (!module && id)
		module = &lcd_modules[id->driver_data];
	if (module && is_for_drm(&client->dev, module))
		return -ENODEV;
	if (module && lcd_panel_i2c_carrier(module) == LCD_ON_I2C)
		return gpiolcd_probe(&client->dev, module, &gpiolcd_built_in_transport);
	return gpiolcd_probe(&client->dev, module, &gpiolcd_backpack_transport);
}

static void i2c_shutdown(struct i2c_client *client)
{
	gpiolcd_shutdown(i2c_get_clientdata(client));
}

static struct i2c_driver i2c_driver = {
	.COMPAT_I2C_PROBE = i2c_probe,
	.shutdown = i2c_shutdown,
	.id_table = i2c_ids,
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
