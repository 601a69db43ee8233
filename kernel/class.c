// SPDX-License-Identifier: GPL-2.0-only
/* The gpiolcd class: a panel's number, its device node and its lifetime. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "gpiolcd.h"
#include "sysfs.h"

#define MAX_PANELS	32

struct workqueue_struct *gpiolcd_workqueue;

static dev_t first_devt;
static DEFINE_IDA(numbers);

static struct class gpiolcd_class = {
	.name = "gpiolcd",
	.dev_groups = gpiolcd_groups,
};

/* Unlike of_alias_get_id(), this sees aliases that an overlay has added since boot. */
static const struct device_node *aliased_node(unsigned int number)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%u", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);
	return node;
}

/* The N of the node's lcdN alias, or else the lowest free number that no alias reserves. */
static int alloc_number(const struct device_node *node)
{
	int ret = -ENOSPC;

	for (unsigned int number = 0; node && number < MAX_PANELS; number++)
		if (aliased_node(number) == node)
			return ida_alloc_range(&numbers, number, number, GFP_KERNEL);

	for (unsigned int number = 0; ret == -ENOSPC && number < MAX_PANELS; number++)
		if (!aliased_node(number))
			ret = ida_alloc_range(&numbers, number, number, GFP_KERNEL);
	return ret;
}

static void gpiolcd_free(struct device *dev)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);

	gpiolcd_font_release(lcd);
	mutex_destroy(&lcd->bus_lock);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

static void gpiolcd_put(void *data)
{
	struct gpiolcd *lcd = data;

	if (lcd->dev.devt)
		ida_free(&numbers, MINOR(lcd->dev.devt));
	put_device(&lcd->dev);
}

/* A numbered panel that user space cannot see yet. */
struct gpiolcd *devm_gpiolcd_alloc(struct device *parent)
{
	struct gpiolcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int number, ret;

	if (!lcd)
		return ERR_PTR(-ENOMEM);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	device_initialize(&lcd->dev);
	device_set_pm_not_required(&lcd->dev);
	lcd->dev.class = &gpiolcd_class;
	lcd->dev.parent = parent;
	lcd->dev.release = gpiolcd_free;
	ret = devm_add_action_or_reset(parent, gpiolcd_put, lcd);
	if (ret)
		return ERR_PTR(ret);

	number = alloc_number(dev_of_node(parent));
	if (number < 0)
		return ERR_PTR(dev_err_probe(parent, number, "no free lcdN number\n"));
	lcd->dev.devt = first_devt + number;
	ret = dev_set_name(&lcd->dev, "lcd%d", number);
	return ret ? ERR_PTR(ret) : lcd;
}

static void gpiolcd_unregister(void *data)
{
	struct gpiolcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

int devm_gpiolcd_register(struct gpiolcd *lcd)
{
	int ret;

	if (lcd_glass_has_dots(&lcd->panel.glass))
		lcd->dev.groups = gpiolcd_graphic_groups;
	cdev_init(&lcd->cdev, &gpiolcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;
	return devm_add_action_or_reset(lcd->dev.parent, gpiolcd_unregister, lcd);
}

/* Lets another module hear of each panel that is added or removed. */
int gpiolcd_interface_register(struct class_interface *interface)
{
	interface->class = &gpiolcd_class;
	return class_interface_register(interface);
}
EXPORT_SYMBOL_GPL(gpiolcd_interface_register);

int gpiolcd_class_init(void)
{
	int ret;

	gpiolcd_workqueue = alloc_workqueue("gpiolcd", WQ_UNBOUND, 0);
	if (!gpiolcd_workqueue)
		return -ENOMEM;
	ret = alloc_chrdev_region(&first_devt, 0, MAX_PANELS, "gpiolcd");
	if (ret)
		goto destroy_workqueue;
	ret = class_register(&gpiolcd_class);
	if (ret)
		goto unregister_region;
	gpiolcd_debugfs_init(&gpiolcd_class);
	return 0;

unregister_region:
	unregister_chrdev_region(first_devt, MAX_PANELS);
destroy_workqueue:
	destroy_workqueue(gpiolcd_workqueue);
	return ret;
}

void gpiolcd_class_exit(void)
{
	gpiolcd_debugfs_exit();
	class_unregister(&gpiolcd_class);
	unregister_chrdev_region(first_devt, MAX_PANELS);
	destroy_workqueue(gpiolcd_workqueue);
}
