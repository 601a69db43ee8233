// SPDX-License-Identifier: GPL-2.0-only
/* From a device of any transport to a working panel. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "gpiolcd.h"

static int check_panel(struct device *dev, const struct gpiolcd *lcd)
{
	struct lcd_mistake mistake = lcd_panel_check(&lcd->panel, &lcd->port);
	const char *property = lcd_panel_property_name(&lcd->panel, mistake.member);

	if (property)
		return dev_err_probe(dev, -EINVAL, "%s %s\n", property, mistake.text);
	return mistake.text ? dev_err_probe(dev, -EINVAL, "%s\n", mistake.text) : 0;
}

/* Every step is managed, so unbinding undoes them from the last to the first. */
int gpiolcd_probe(struct device *dev, const struct lcd_panel *module,
		  const struct gpiolcd_transport *transport)
{
	struct gpiolcd *lcd;
	int ret;

	lcd = devm_gpiolcd_alloc(dev);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	dev_set_drvdata(dev, lcd);
	lcd->transport = transport;

	ret = gpiolcd_read_properties(lcd, module);
	if (ret)
		return ret;
	ret = devm_gpiolcd_power_on(lcd);
	if (ret)
		return ret;
	ret = devm_gpiolcd_lines_get(lcd);
	if (ret)
		return ret;
	ret = transport->connect(lcd);
	if (ret)
		return ret;
	ret = check_panel(dev, lcd);
	if (ret)
		return ret;

	gpiolcd_update_init(lcd);
	ret = devm_gpiolcd_backlight_register(lcd);
	if (ret)
		return ret;
	ret = devm_gpiolcd_start(lcd);
	if (ret)
		return ret;
	ret = transport->add_keys ? transport->add_keys(lcd) : 0;
	if (ret)
		return ret;
	return devm_gpiolcd_register(lcd);
}

const struct of_device_id gpiolcd_of_match[] = {
#define LCD_MODULE(name, vendor, part, ...) \
	{ .compatible = vendor "," part, .data = &lcd_modules[LCD_MODULE_##name] },
#include "core/chip/module-list.h"
#undef LCD_MODULE
	{ }
};
MODULE_DEVICE_TABLE(of, gpiolcd_of_match);
