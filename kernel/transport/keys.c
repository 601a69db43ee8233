// SPDX-License-Identifier: GPL-2.0-only
/* A backpack's keys, as an input device. No such board wires its expander's interrupt. */
#include <linux/delay.h>
#include <linux/input.h>
#include <linux/property.h>

#include "i2c.h"

#define POLL_MS		50
/* A change counts only if it is still there after this long. */
#define DEBOUNCE_MS	20

struct keys {
	struct gpiolcd *lcd;
	u32 codes[LCD_MAX_KEYS];
	unsigned int held;
};

static unsigned int read_keys(struct gpiolcd *lcd)
{
	struct lcd_bus *bus = &lcd->controller.bus;
	bool was_sound, failed;
	unsigned int held;

	mutex_lock(&lcd->bus_lock);
	was_sound = !bus->error;
	held = lcd_expander_read_keys(bus);
	failed = was_sound && bus->error;
	mutex_unlock(&lcd->bus_lock);
	/* The next update finds the error, and sees to starting the panel again. */
	if (failed && !gpiolcd_lock(lcd))
		gpiolcd_unlock_and_update(lcd);
	return held;
}

static void keys_poll(struct input_dev *input)
{
	struct keys *keys = input_get_drvdata(input);
	unsigned int changed = read_keys(keys->lcd) ^ keys->held;

	if (!changed)
		return;
	msleep(DEBOUNCE_MS);
	keys->held ^= changed & (read_keys(keys->lcd) ^ keys->held);
	for (unsigned int i = 0; i < input->keycodemax; i++)
		input_report_key(input, keys->codes[i], keys->held & BIT(i));
	input_sync(input);
}

int devm_gpiolcd_keys_register(struct gpiolcd *lcd)
{
	int count = lcd->port.backpack->key_count, ret;
	struct device *dev = lcd->dev.parent;
	struct input_dev *input;
	struct keys *keys;

	if (!count)
		return 0;
	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;
	if (device_property_count_u32(dev, "linux,keycodes") != count)
		return dev_err_probe(dev, -EINVAL,
				     "linux,keycodes must have a code for each of hit,key-pins\n");
	device_property_read_u32_array(dev, "linux,keycodes", keys->codes, count);
	for (int i = 0; i < count; i++) {
		if (keys->codes[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "linux,keycodes has no key %u\n",
					     keys->codes[i]);
		input_set_capability(input, EV_KEY, keys->codes[i]);
	}

	keys->lcd = lcd;
	input_set_drvdata(input, keys);
	input->name = "plate-keys";
	input->id.bustype = BUS_I2C;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = count;
	ret = input_setup_polling(input, keys_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
