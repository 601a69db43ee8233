/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GPIOLCD_SYSFS_H
#define GPIOLCD_SYSFS_H

#include "gpiolcd.h"

/**
 * struct gpiolcd_knob - an attribute that is one number, or one word of a list
 * @dev_attr: the attribute
 * @words: the words for 0, 1 and so on, up to a NULL; NULL for a number
 * @get: called with the panel's lock held
 * @set: called with that lock too, before an update; returns -EINVAL for a number out of range
 */
struct gpiolcd_knob {
	struct device_attribute dev_attr;
	const char *const *words;
	unsigned int (*get)(const struct gpiolcd *lcd);
	int (*set)(struct gpiolcd *lcd, unsigned int value);
};

ssize_t gpiolcd_knob_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t gpiolcd_knob_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count);

#define GPIOLCD_KNOB(_name, _words)						\
	struct gpiolcd_knob knob_##_name = {					\
		.dev_attr = __ATTR(_name, 0644, gpiolcd_knob_show, gpiolcd_knob_store), \
		.words = _words,						\
		.get = _name##_get,						\
		.set = _name##_set,						\
	}

/* A knob that can only be read */
#define GPIOLCD_GAUGE(_name)							\
	struct gpiolcd_knob knob_##_name = {					\
		.dev_attr = __ATTR(_name, 0444, gpiolcd_knob_show, NULL),	\
		.get = _name##_get,						\
	}

extern const struct attribute_group gpiolcd_font_group;
extern const struct attribute_group *gpiolcd_groups[];
extern const struct attribute_group *gpiolcd_graphic_groups[];

#endif
