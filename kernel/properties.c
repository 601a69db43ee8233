// SPDX-License-Identifier: GPL-2.0-only
/* From a device-tree node to a struct lcd_panel. */
#include <linux/property.h>

#include "gpiolcd.h"

/* An absent property leaves the module's value. */
static int read_number(struct device *dev, const char *name, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != 1)
		return dev_err_probe(dev, -EINVAL, "%s must be one number, as in <2>\n", name);
	return device_property_read_u32(dev, name, value);
}

static int read_text(struct device *dev, const char *name, const char **text)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);
	return 0;
}

/* Set @value to the place of a string in @words, which ends with NULL. */
int gpiolcd_read_word(struct device *dev, const char *name, const char *const *words, u32 *value)
{
	const char *text = words[*value];
	char choices[128];
	int ret, length = 0;

	ret = read_text(dev, name, &text);
	if (ret)
		return ret;
	ret = match_string(words, -1, text);
	if (ret >= 0) {
		*value = ret;
		return 0;
	}
	for (; words[1]; words++)
		length += scnprintf(choices + length, sizeof(choices) - length, "%s%s",
				    length ? ", " : "", *words);
	return dev_err_probe(dev, -EINVAL, "%s must be %.*s or %s\n", name, length, choices,
			     *words);
}

static int read_property(struct device *dev, const struct lcd_property *property,
			 struct lcd_panel *panel)
{
	void *member = (void *)panel + property->offset;

	switch (property->type) {
	case LCD_PROPERTY_NUMBER:
		return read_number(dev, property->name, member);
	case LCD_PROPERTY_ROM:
		return gpiolcd_read_word(dev, property->name, lcd_rom_names, member);
	case LCD_PROPERTY_FONT:
		return gpiolcd_read_word(dev, property->name, lcd_font_sizes, member);
	default:
		*(bool *)member |= device_property_read_bool(dev, property->name);
		return 0;
	}
}

static int read_defaults(struct device *dev, struct gpiolcd_defaults *defaults)
{
	int ret;

	defaults->backlight = U8_MAX;
	defaults->refresh_ms = LCD_DEFAULT_REFRESH_MS;
	ret = gpiolcd_read_word(dev, "linux,overflow", lcd_overflow_names, &defaults->overflow);
	if (ret)
		return ret;
	ret = gpiolcd_read_word(dev, "linux,dialect", lcd_dialect_names, &defaults->dialect);
	if (ret)
		return ret;
	ret = read_number(dev, "default-brightness", &defaults->backlight);
	if (ret)
		return ret;
	if (defaults->backlight > U8_MAX)
		return dev_err_probe(dev, -EINVAL, "default-brightness must be from 0 to 255\n");
	ret = read_number(dev, "linux,sleep-after-sec", &defaults->sleep_after_s);
	if (ret)
		return ret;
	ret = read_number(dev, "linux,refresh-ms", &defaults->refresh_ms);
	if (ret)
		return ret;
	if (defaults->refresh_ms > INT_MAX)
		return dev_err_probe(dev, -EINVAL, "linux,refresh-ms is too large; 0 is never\n");
	return 0;
}

/* Without this check, a misspelt name would silently leave a PWM unused. */
static int check_pwm_names(struct device *dev, const struct lcd_panel *panel)
{
	static const char *const known[] = { "backlight", "red", "green", "blue", "contrast" };
	bool no_contrast = lcd_panel_sets_own_contrast(panel) || lcd_glass_has_dots(&panel->glass);
	size_t usable = ARRAY_SIZE(known) - no_contrast;
	int found = 0;

	if (!device_property_present(dev, "pwms"))
		return 0;
	for (size_t i = 0; i < usable; i++)
		found += device_property_match_string(dev, "pwm-names", known[i]) >= 0;
	if (found != device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must name each PWM: backlight, red, green, blue%s\n",
				     no_contrast ? "" : ", contrast");
	return 0;
}

int gpiolcd_read_properties(struct gpiolcd *lcd, const struct lcd_panel *module)
{
	struct device *dev = lcd->dev.parent;
	const struct lcd_property *property;
	int ret;

	if (!module)
		return dev_err_probe(dev, -ENODEV, "compatible names no panel that is known\n");
	lcd_panel_init(&lcd->panel, module);
	if (!dev_fwnode(dev))
		lcd_panel_assume_size(&lcd->panel);
	for (property = module->chip->family->properties; property->name; property++) {
		ret = read_property(dev, property, &lcd->panel);
		if (ret)
			return ret;
	}

	ret = read_defaults(dev, &lcd->defaults);
	if (ret)
		return ret;
	lcd->keep_text = device_property_read_bool(dev, "linux,keep-text");
	ret = read_text(dev, "linux,startup-message", &lcd->startup_message);
	if (ret)
		return ret;
	ret = read_text(dev, "linux,shutdown-message", &lcd->shutdown_message);
	if (ret)
		return ret;
	return check_pwm_names(dev, module);
}
