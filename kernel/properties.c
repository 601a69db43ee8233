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

static int read_character_panel(struct device *dev, struct lcd_panel *panel)
{
	panel->linear_row = device_property_read_bool(dev, "hit,linear-row");

	return read_number(dev, "display-width-chars", &panel->columns) ?:
	       read_number(dev, "display-height-chars", &panel->rows) ?:
	       read_number(dev, "internal-buffer-width", &panel->buffer_width) ?:
	       read_number(dev, "hit,execution-time-us", &panel->execution_us);
}

int gpiolcd_read_properties(struct device *dev, struct lcd_panel *panel)
{
	const struct lcd_panel *preset = device_get_match_data(dev);

	if (!preset)
		return dev_err_probe(dev, -ENODEV, "compatible names no panel that is known\n");
	*panel = *preset;
	return read_character_panel(dev, panel);
}
