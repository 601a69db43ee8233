// SPDX-License-Identifier: GPL-2.0-only
/* From a device-tree node to a struct lcd_panel. */
#include <linux/property.h>

#include "gpiolcd.h"

/* An absent property leaves the preset's value. */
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

static int read_character_panel(struct device *dev, struct lcd_panel *panel)
{
	static const char *const roms[LCD_ROMS] = { [LCD_ROM_A00] = "a00", [LCD_ROM_A02] = "a02" };
	const char *name = roms[panel->rom];
	int rom;

	rom = read_text(dev, "hit,rom", &name);
	if (rom)
		return rom;
	rom = match_string(roms, LCD_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, -EINVAL, "hit,rom must be \"a00\" or \"a02\"\n");
	panel->rom = rom;
	panel->read_back = device_property_read_bool(dev, "hit,read-back");
	panel->tall_font = device_property_read_bool(dev, "hit,font-5x10");
	panel->linear_row = device_property_read_bool(dev, "hit,linear-row");

	return read_number(dev, "display-width-chars", &panel->columns) ?:
	       read_number(dev, "display-height-chars", &panel->rows) ?:
	       read_number(dev, "internal-buffer-width", &panel->buffer_width) ?:
	       read_number(dev, "hit,execution-time-us", &panel->execution_us) ?:
	       read_number(dev, "hit,contrast", &panel->contrast);
}

static int read_graphic_panel(struct device *dev, struct lcd_panel *panel)
{
	panel->read_back = device_property_read_bool(dev, "sitronix,read-back");
	panel->mirror_x = device_property_read_bool(dev, "sitronix,mirror-x");
	panel->mirror_y = device_property_read_bool(dev, "sitronix,mirror-y");

	return read_number(dev, "sitronix,width", &panel->width) ?:
	       read_number(dev, "sitronix,height", &panel->height) ?:
	       read_number(dev, "sitronix,column-offset", &panel->column_offset) ?:
	       read_number(dev, "sitronix,start-line", &panel->start_line) ?:
	       read_number(dev, "sitronix,bias", &panel->bias) ?:
	       read_number(dev, "sitronix,resistor-ratio", &panel->resistor_ratio) ?:
	       read_number(dev, "sitronix,booster", &panel->booster) ?:
	       read_number(dev, "sitronix,contrast", &panel->contrast) ?:
	       read_number(dev, "rotation", &panel->rotation);
}

/* A misspelt name would otherwise leave a PWM unused without a word. */
static int check_pwm_names(struct device *dev, const struct lcd_panel *panel)
{
	static const char *const known[] = { "backlight", "red", "green", "blue", "contrast" };
	/* An ST7565R makes its own V0. */
	size_t usable = ARRAY_SIZE(known) - panel->graphic;
	int found = 0;

	if (!device_property_present(dev, "pwms"))
		return 0;
	for (size_t i = 0; i < usable; i++)
		found += device_property_match_string(dev, "pwm-names", known[i]) >= 0;
	if (found != device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must name each PWM: backlight, red, green, blue%s\n",
				     panel->graphic ? "" : ", contrast");
	return 0;
}

int gpiolcd_read_properties(struct gpiolcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	const struct lcd_panel *preset = device_get_match_data(dev);

	if (!preset)
		return dev_err_probe(dev, -ENODEV, "compatible names no panel that is known\n");
	lcd->panel = *preset;
	lcd->keep_text = device_property_read_bool(dev, "linux,keep-text");

	return read_text(dev, "linux,startup-message", &lcd->startup_message) ?:
	       read_text(dev, "linux,shutdown-message", &lcd->shutdown_message) ?:
	       check_pwm_names(dev, preset) ?:
	       (preset->graphic ? read_graphic_panel : read_character_panel)(dev, &lcd->panel);
}
