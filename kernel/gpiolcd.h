/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GPIOLCD_H
#define GPIOLCD_H

#include <linux/cdev.h>
#include <linux/completion.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "core/controller.h"
#include "core/screen.h"

/**
 * struct gpiolcd_lines - the core's port, on gpiolib
 * @port: what the core sees
 * @control: the control lines; NULL where not wired
 * @data: the data lines
 * @can_sleep: one of them is behind a slow bus
 * @write_ns: how long a change of level takes at the very least
 */
struct gpiolcd_lines {
	struct lcd_port port;
	struct gpio_desc *control[LCD_LINES];
	struct gpio_descs *data;
	bool can_sleep;
	unsigned int write_ns;
};

/**
 * struct gpiolcd_pacer - runs the steps of one update from an hrtimer
 * @timer: fires when the panel is ready for the next byte
 * @done: completed after the last step
 * @result: 0, or the error that ended the update
 */
struct gpiolcd_pacer {
	struct hrtimer timer;
	struct completion done;
	int result;
};

/**
 * struct gpiolcd - one panel
 * @dev: the class device; open files keep it, and this structure, past unbind
 * @cdev: /dev/lcdN
 * @panel: constant after probe
 * @lock: guards the members from here to @error, and every writer's terminal.
 *	It is never held while the bus is driven.
 * @gone: the driver is unbound
 * @screen: what should show
 * @next_update: how far the next update may trust the panel
 * @next_frame: in jiffies; updates start no sooner unless somebody waits for one
 * @error: the result of the last update
 * @update_work: sends one update. It owns the members below, and lends them to
 *	the pacer's timer while it waits for that.
 * @pacer: times the bytes
 * @lines: the wires
 * @controller: what the panel holds
 */
struct gpiolcd {
	struct device dev;
	struct cdev cdev;
	struct lcd_panel panel;

	struct mutex lock; /* see above */
	bool gone;
	struct lcd_screen screen;
	enum lcd_update next_update;
	unsigned long next_frame;
	int error;

	struct delayed_work update_work;
	struct gpiolcd_pacer pacer;
	struct gpiolcd_lines lines;
	struct lcd_controller *controller;
};

static inline struct gpiolcd *to_gpiolcd(struct device *dev)
{
	return container_of(dev, struct gpiolcd, dev);
}

/* chardev.c */
extern const struct file_operations gpiolcd_fops;

/* class.c */
extern struct workqueue_struct *gpiolcd_workqueue;
int gpiolcd_class_init(void);
void gpiolcd_class_exit(void);
struct gpiolcd *devm_gpiolcd_alloc(struct device *parent);
int devm_gpiolcd_register(struct gpiolcd *lcd);

/* lines.c */
int devm_gpiolcd_lines_get(struct device *dev, struct gpiolcd_lines *lines);

/* properties.c */
int gpiolcd_read_properties(struct device *dev, struct lcd_panel *panel);

/* sysfs.c */
extern const struct attribute_group *gpiolcd_groups[];

/* update.c */
int devm_gpiolcd_update_start(struct gpiolcd *lcd);
int gpiolcd_lock(struct gpiolcd *lcd);
void gpiolcd_unlock_and_update(struct gpiolcd *lcd);
int gpiolcd_sync(struct gpiolcd *lcd);

#endif
