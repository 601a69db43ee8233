// SPDX-License-Identifier: GPL-2.0-only
/* A module whose controller has I2C built in, and whose light may be a chip beside it. */
#include "i2c.h"

/* The text does not depend on the light, so trouble with the light is only a warning. */
static int built_in_connect(struct gpiolcd *lcd)
{
	const struct lcd_light *light = &lcd->panel.light;
	struct i2c_client *client = gpiolcd_client(lcd);

	lcd->port.carrier = LCD_ON_I2C;
	if (light->chip) {
		lcd->light_client = devm_i2c_new_dummy_device(&client->dev, client->adapter,
							      light->address);
		if (IS_ERR(lcd->light_client))
			dev_warn(&client->dev,
				 "cannot control the backlight: its I2C address 0x%02x is in use\n",
				 light->address);
		else
			lcd->transport_lights = light->chip->lights;
	}
	return gpiolcd_i2c_open_stream(lcd);
}

static int send_to_light(void *client, const u8 message[2])
{
	return i2c_smbus_write_byte_data(client, message[0], message[1]);
}

static void built_in_set_light(struct gpiolcd *lcd, const u8 levels[LCD_LIGHTS])
{
	struct lcd_light_wire wire = { .send = send_to_light, .context = lcd->light_client };

	/* Leave a failed bus alone. The first update that succeeds sets the light again. */
	if (READ_ONCE(lcd->backing_off))
		return;
	lcd->panel.light.chip->show(&wire, levels);
	if (wire.error && !lcd->light_failed)
		dev_warn(lcd->dev.parent,
			 "the light at 0x%02x does not answer (error %d); check the module's name\n",
			 lcd->panel.light.address, wire.error);
	lcd->light_failed = wire.error;
}

static void built_in_explain_silence(struct gpiolcd *lcd)
{
	dev_warn(lcd->dev.parent, "check the wires, and the I2C address, which is usually 0x%02x\n",
		 lcd->controller.bus.link->i2c_address);
	dev_warn(lcd->dev.parent, "a Pi's I2C pull-up resistors are too strong for some LCDs\n");
}

const struct gpiolcd_transport gpiolcd_built_in_transport = {
	.name = "i2c",
	.connect = built_in_connect,
	.set_light = built_in_set_light,
	.explain_silence = built_in_explain_silence,
};
