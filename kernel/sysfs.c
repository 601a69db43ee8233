// SPDX-License-Identifier: GPL-2.0-only
/* The attributes in /sys/class/gpiolcd/lcdN. */
#include <linux/sysfs.h>

#include "gpiolcd.h"

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_gpiolcd(dev)->panel.compatible);
}
static DEVICE_ATTR_RO(panel);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd_bus_name(&to_gpiolcd(dev)->controller->bus));
}
static DEVICE_ATTR_RO(bus);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_gpiolcd(dev)->screen.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_gpiolcd(dev)->screen.rows);
}
static DEVICE_ATTR_RO(rows);

static struct attribute *common_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_bus.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	NULL
};

static const struct attribute_group common_group = {
	.attrs = common_attrs,
};

const struct attribute_group *gpiolcd_groups[] = {
	&common_group,
	NULL
};
