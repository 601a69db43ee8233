// SPDX-License-Identifier: GPL-2.0-only
/* A character panel behind an I2C expander. */
#include <linux/property.h>

#include "i2c.h"

/* An absent property leaves @pins unwired. */
static int read_pins(struct device *dev, const char *name, u32 *pins, int count)
{
	memset32(pins, LCD_NO_PIN, count);
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != count)
		return dev_err_probe(dev, -EINVAL, "%s must list %d of the expander's pins\n", name,
				     count);
	return device_property_read_u32_array(dev, name, pins, count);
}

static int read_backpack(struct device *dev, struct lcd_backpack *backpack)
{
	static const char *const expanders[] = {
		[LCD_PCF8574] = "pcf8574",
		[LCD_MCP23008] = "mcp23008",
		[LCD_MCP23017] = "mcp23017",
		NULL
	};
	int keys;

	/* new_device brings no properties. */
	if (!dev_fwnode(dev)) {
		*backpack = (struct lcd_backpack) { LCD_USUAL_WIRING };
		return 0;
	}
	keys = device_property_count_u32(dev, "hit,key-pins");
	backpack->key_count = clamp(keys, 0, LCD_MAX_KEYS);
	backpack->light_low = device_property_read_bool(dev, "hit,backlight-active-low");
	return read_pins(dev, "hit,rs-pin", &backpack->rs, 1) ?:
	       read_pins(dev, "hit,rw-pin", &backpack->rw, 1) ?:
	       read_pins(dev, "hit,enable-pin", &backpack->enable, 1) ?:
	       read_pins(dev, "hit,data-pins", backpack->data, ARRAY_SIZE(backpack->data)) ?:
	       read_pins(dev, "hit,backlight-pin", &backpack->lights[LCD_MASTER], 1) ?:
	       read_pins(dev, "hit,color-pins", &backpack->lights[LCD_RED], LCD_COLORS) ?:
	       read_pins(dev, "hit,key-pins", backpack->keys, backpack->key_count) ?:
	       gpiolcd_read_word(dev, "hit,expander", expanders, &backpack->expander);
}

static void backpack_leave(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->bus_lock);
	/* Not if probe has failed before the first byte */
	if (lcd->controller.bus.writing)
		lcd_expander_leave(&lcd->controller.bus);
	mutex_unlock(&lcd->bus_lock);
}

static void leave_at_unbind(void *lcd)
{
	backpack_leave(lcd);
}

static int backpack_connect(struct gpiolcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	struct lcd_backpack *backpack;
	const char *mistake;
	int ret;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;
	ret = gpiolcd_i2c_open_stream(lcd) ?: read_backpack(dev, backpack);
	if (ret)
		return ret;
	mistake = lcd_expander_describe(&lcd->port, backpack);
	if (mistake)
		return dev_err_probe(dev, -EINVAL, "%s\n", mistake);
	lcd->transport_lights = lcd_backpack_lights(backpack);
	return devm_add_action(dev, leave_at_unbind, lcd);
}

/* If the message is lost, a repair sets the light, or finds that the backpack has gone. */
static void backpack_set_light(struct gpiolcd *lcd, const u8 levels[LCD_LIGHTS])
{
	struct lcd_bus *bus = &lcd->controller.bus;
	bool was_sound;

	mutex_lock(&lcd->bus_lock);
	was_sound = !bus->error;
	lcd_expander_set_light(bus, levels);
	if (was_sound && bus->error)
		mod_delayed_work(gpiolcd_workqueue, &lcd->refresh_work, 0);
	mutex_unlock(&lcd->bus_lock);
}

/* It is not for a driver to knock at other devices' addresses, so this only names them. */
static void backpack_explain_silence(struct gpiolcd *lcd)
{
	struct i2c_client *client = gpiolcd_client(lcd);
	const char *others = "0x27 or 0x3f";

	if (client->addr == 0x27)
		others = "0x3f or 0x20";
	else if (client->addr == 0x3f)
		others = "0x27 or 0x20";
	dev_warn(&client->dev,
		 "if 0x%02x is the wrong address, try %s; backpacks use 0x20-0x27 and 0x38-0x3f\n",
		 client->addr, others);
	if (client->addr == LCD_BUILT_IN_ADDRESS)
		dev_warn(&client->dev,
			 "a display at 0x3e usually has I2C built in; try st7032 or aip31068\n");
	if (client->addr != 0x20)
		dev_warn(&client->dev, "if your mjkdz board has a multi-turn trimmer, try 0x20\n");
}

const struct gpiolcd_transport gpiolcd_backpack_transport = {
	.name = "i2c",
	.connect = backpack_connect,
	.set_light = backpack_set_light,
#if IS_REACHABLE(CONFIG_INPUT)
	.add_keys = devm_gpiolcd_keys_register,
#endif
	.explain_silence = backpack_explain_silence,
	.shutdown = backpack_leave,
};
