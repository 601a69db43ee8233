// SPDX-License-Identifier: GPL-2.0-only
/* A module whose controller has I2C built in, and whose light may be a chip beside it. */
#include "i2c.h"

/* The text does not depend on the light, so no trouble with that is an error. */
static int built_in_connect(struct gpiolcd *lcd)
{
	const struct lcd_light *light = &lcd->panel.light;
	struct i2c_client *client = gpiolcd_client(lcd);

	if (lcd->port.lines || lcd->port.data_lines)
		return dev_err_probe(&client->dev, -EINVAL, "this module takes no bus lines\n");
	lcd_control_byte_describe(&lcd->port);
	if (light->chip) {
		lcd->light_client = devm_i2c_new_dummy_device(&client->dev, client->adapter,
							      light->address);
		if (IS_ERR(lcd->light_client))
			dev_warn(&client->dev, "going on without the light: 0x%02x is taken\n",
				 light->address);
		else
			lcd->transport_lights = light->chip->lights;
	}
	return gpiolcd_i2c_open_stream(lcd);
}

static void built_in_set_light(struct gpiolcd *lcd, const u8 levels[LCD_LIGHTS])
{
	struct lcd_register_write writes[LCD_LIGHT_MAX_WRITES];
	size_t count;
	int ret = 0;

	/* On a bus that has failed, the update that succeeds has the light set again. */
	if (READ_ONCE(lcd->backing_off))
		return;
	count = lcd->panel.light.chip->plan(levels, writes);
	for (size_t i = 0; i < count && !ret; i++)
		ret = i2c_smbus_write_byte_data(lcd->light_client, writes[i].address,
						writes[i].value);
	if (ret && !lcd->light_failed)
		dev_warn(lcd->dev.parent,
			 "the light at 0x%02x does not answer (error %d); is it another module?\n",
			 lcd->panel.light.address, ret);
	lcd->light_failed = ret;
}

static void built_in_explain_silence(struct gpiolcd *lcd)
{
	dev_warn(lcd->dev.parent,
		 "such a module is at 0x3e; an ST7032 may be too weak to answer against a Pi's pull-ups\n");
}

const struct gpiolcd_transport gpiolcd_built_in_transport = {
	.name = "i2c",
	.connect = built_in_connect,
	.set_light = built_in_set_light,
	.explain_silence = built_in_explain_silence,
};
