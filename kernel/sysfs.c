// SPDX-License-Identifier: GPL-2.0-only
/* The attributes in /sys/class/gpiolcd/lcdN. */
#include <linux/sysfs.h>

#include "sysfs.h"

static struct gpiolcd_knob *to_knob(struct device_attribute *attr)
{
	return container_of(attr, struct gpiolcd_knob, dev_attr);
}

ssize_t gpiolcd_knob_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct gpiolcd_knob *knob = to_knob(attr);
	struct gpiolcd *lcd = to_gpiolcd(dev);
	unsigned int value;
	int ret;

	ret = gpiolcd_lock(lcd);
	if (ret)
		return ret;
	value = knob->get(lcd);
	mutex_unlock(&lcd->lock);

	if (knob->words)
		return sysfs_emit(buf, "%s\n", knob->words[value]);
	return sysfs_emit(buf, "%u\n", value);
}

ssize_t gpiolcd_knob_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	const struct gpiolcd_knob *knob = to_knob(attr);
	struct gpiolcd *lcd = to_gpiolcd(dev);
	int value, ret;

	if (knob->words)
		value = __sysfs_match_string(knob->words, -1, buf);
	else if (kstrtoint(buf, 10, &value))
		return -EINVAL;
	if (value < 0)
		return -EINVAL;

	ret = gpiolcd_lock(lcd);
	if (ret)
		return ret;
	ret = knob->set(lcd, value);
	gpiolcd_unlock_and_update(lcd);
	return ret ?: count;
}

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_gpiolcd(dev)->panel.compatible);
}
static DEVICE_ATTR_RO(panel);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd_bus_name(&to_gpiolcd(dev)->controller.bus));
}
static DEVICE_ATTR_RO(bus);

static ssize_t transport_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_gpiolcd(dev)->transport->name);
}
static DEVICE_ATTR_RO(transport);

static unsigned int columns_get(const struct gpiolcd *lcd)
{
	return lcd->screen.columns;
}

static GPIOLCD_GAUGE(columns);

static unsigned int rows_get(const struct gpiolcd *lcd)
{
	return lcd->screen.rows;
}

static GPIOLCD_GAUGE(rows);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd_panel_max_contrast(&to_gpiolcd(dev)->panel));
}
static DEVICE_ATTR_RO(max_contrast);

static unsigned int contrast_get(const struct gpiolcd *lcd)
{
	return lcd->screen.contrast;
}

static int contrast_set(struct gpiolcd *lcd, unsigned int contrast)
{
	if (contrast > lcd_panel_max_contrast(&lcd->panel))
		return -EINVAL;
	return gpiolcd_set_contrast(lcd, contrast);
}

static GPIOLCD_KNOB(contrast, NULL);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", gpiolcd_backlight_get(to_gpiolcd(dev)->backlight));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);
	int brightness;

	if (kstrtoint(buf, 10, &brightness) || brightness < 0 || brightness > U8_MAX)
		return -EINVAL;
	gpiolcd_backlight_set(lcd->backlight, brightness);
	if (brightness && READ_ONCE(lcd->idle.after_s) && !gpiolcd_lock(lcd)) {
		gpiolcd_idle_restart(lcd);
		gpiolcd_unlock_and_update(lcd);
	}
	gpiolcd_backlight_flush(lcd);
	return count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u8 color[LCD_COLORS];

	gpiolcd_backlight_get_color(to_gpiolcd(dev)->backlight, color);
	return sysfs_emit(buf, "%u %u %u\n", color[0], color[1], color[2]);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	u8 color[LCD_COLORS];

	if (!lcd_color_parse(buf, color))
		return -EINVAL;
	gpiolcd_backlight_set_color(to_gpiolcd(dev)->backlight, color);
	gpiolcd_backlight_flush(to_gpiolcd(dev));
	return count;
}
static DEVICE_ATTR_RW(color);

static unsigned int display_get(const struct gpiolcd *lcd)
{
	return lcd->screen.content.display;
}

static int display_set(struct gpiolcd *lcd, unsigned int on)
{
	if (on > 1)
		return -EINVAL;
	lcd->screen.content.display = on;
	return 0;
}

static GPIOLCD_KNOB(display, NULL);

static const char *const cursor_words[] = {
	[LCD_CURSOR_OFF] = "off",
	[LCD_CURSOR_UNDERLINE] = "underline",
	[LCD_CURSOR_BLOCK] = "block",
	[LCD_CURSOR_BOTH] = "both",
	NULL
};

static unsigned int cursor_get(const struct gpiolcd *lcd)
{
	return lcd->screen.content.cursor_style;
}

static int cursor_set(struct gpiolcd *lcd, unsigned int style)
{
	lcd->screen.content.cursor_style = style;
	return 0;
}

static GPIOLCD_KNOB(cursor, cursor_words);

static unsigned int overflow_get(const struct gpiolcd *lcd)
{
	return lcd->screen.overflow;
}

static int overflow_set(struct gpiolcd *lcd, unsigned int overflow)
{
	lcd->screen.overflow = overflow;
	return 0;
}

static GPIOLCD_KNOB(overflow, lcd_overflow_names);

static unsigned int scroll_step_ms_get(const struct gpiolcd *lcd)
{
	return lcd->scroll_step_ms;
}

static int scroll_step_ms_set(struct gpiolcd *lcd, unsigned int ms)
{
	lcd->scroll_step_ms = ms;
	/* The update that follows restarts the marquee, at the new pace. */
	cancel_delayed_work(&lcd->marquee_work);
	return 0;
}

static GPIOLCD_KNOB(scroll_step_ms, NULL);

static unsigned int dialect_get(const struct gpiolcd *lcd)
{
	return lcd->screen.dialect;
}

static int dialect_set(struct gpiolcd *lcd, unsigned int dialect)
{
	lcd->screen.dialect = dialect;
	return 0;
}

static GPIOLCD_KNOB(dialect, lcd_dialect_names);

static unsigned int refresh_ms_get(const struct gpiolcd *lcd)
{
	return lcd->refresh_ms;
}

static int refresh_ms_set(struct gpiolcd *lcd, unsigned int ms)
{
	gpiolcd_set_refresh(lcd, ms);
	return 0;
}

static GPIOLCD_KNOB(refresh_ms, NULL);

static unsigned int sleep_after_s_get(const struct gpiolcd *lcd)
{
	return lcd->idle.after_s;
}

static int sleep_after_s_set(struct gpiolcd *lcd, unsigned int seconds)
{
	lcd->idle.after_s = seconds;
	gpiolcd_idle_restart(lcd);
	return 0;
}

static GPIOLCD_KNOB(sleep_after_s, NULL);

static struct attribute *common_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_bus.attr,
	&dev_attr_transport.attr,
	&knob_columns.dev_attr.attr,
	&knob_rows.dev_attr.attr,
	&dev_attr_max_contrast.attr,
	&knob_contrast.dev_attr.attr,
	&dev_attr_backlight.attr,
	&dev_attr_color.attr,
	&knob_display.dev_attr.attr,
	&knob_cursor.dev_attr.attr,
	&knob_overflow.dev_attr.attr,
	&knob_scroll_step_ms.dev_attr.attr,
	&knob_dialect.dev_attr.attr,
	&knob_refresh_ms.dev_attr.attr,
	&knob_sleep_after_s.dev_attr.attr,
	NULL
};

static umode_t common_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	bool wired = true;

	if (attr == &knob_contrast.dev_attr.attr || attr == &dev_attr_max_contrast.attr)
		wired = lcd_panel_sets_own_contrast(&lcd->panel) || lcd->contrast.pwm;
	else if (attr == &dev_attr_backlight.attr)
		wired = lcd->backlight;
	else if (attr == &dev_attr_color.attr)
		wired = gpiolcd_backlight_has_color(lcd->backlight);
	return wired ? attr->mode : 0;
}

static const struct attribute_group common_group = {
	.attrs = common_attrs,
	.is_visible = common_is_visible,
};

const struct attribute_group *gpiolcd_groups[] = {
	&common_group,
	NULL
};
