// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that only a graphic panel has. */
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "core/text/render.h"
#include "sysfs.h"

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_gpiolcd(dev)->panel.glass.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_gpiolcd(dev)->panel.glass.height);
}
static DEVICE_ATTR_RO(height);

static unsigned int invert_get(const struct gpiolcd *lcd)
{
	return lcd->screen.inverted;
}

static int invert_set(struct gpiolcd *lcd, unsigned int value)
{
	if (value > 1)
		return -EINVAL;
	lcd->screen.inverted = value;
	return 0;
}

static GPIOLCD_KNOB(invert, NULL);

static unsigned int rotation_get(const struct gpiolcd *lcd)
{
	return lcd->screen.rotated ? 180 : 0;
}

static int rotation_set(struct gpiolcd *lcd, unsigned int degrees)
{
	if (degrees != 0 && degrees != 180)
		return -EINVAL;
	lcd->screen.rotated = degrees;
	return 0;
}

static GPIOLCD_KNOB(rotation, NULL);

static struct attribute *graphic_attrs[] = {
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&knob_invert.dev_attr.attr,
	&knob_rotation.dev_attr.attr,
	NULL
};

struct scratch {
	struct lcd_frame frame;
	u8 raster[LCD_MAX_RASTER_SIZE];
};

/* Read part of the frame, or change part of it; the range is within the frame. */
static ssize_t access_pixels(struct gpiolcd *lcd, char *buf, size_t offset, size_t count,
			     bool write)
{
	struct scratch *scratch = kmalloc(sizeof(*scratch), GFP_KERNEL);
	int ret;

	if (!scratch)
		return -ENOMEM;
	ret = gpiolcd_lock(lcd);
	if (ret)
		goto free_scratch;

	lcd_render(&lcd->screen, &scratch->frame);
	lcd_frame_to_raster(&scratch->frame, scratch->raster, lcd->panel.glass.width,
			    lcd->panel.glass.height);
	if (write) {
		memcpy(scratch->raster + offset, buf, count);
		lcd_screen_show_raster(&lcd->screen, scratch->raster);
		gpiolcd_unlock_and_update(lcd);
	} else {
		memcpy(buf, scratch->raster + offset, count);
		mutex_unlock(&lcd->lock);
	}
free_scratch:
	kfree(scratch);
	return ret ?: count;
}

static ssize_t pixels_read(struct file *file, struct kobject *kobj, const_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	size_t size = lcd_glass_raster_size(&lcd->panel.glass);

	if (offset >= size)
		return 0;
	return access_pixels(lcd, buf, offset, min_t(size_t, count, size - offset), false);
}

static ssize_t pixels_write(struct file *file, struct kobject *kobj, const_bin_attribute *attr,
			    char *buf, loff_t offset, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	size_t size = lcd_glass_raster_size(&lcd->panel.glass);
	size_t stride = lcd_raster_stride(lcd->panel.glass.width);

	/* Whole rows only: that refuses text, and a PBM file with its header still on. */
	if (offset > size || count > size - offset || (size_t)offset % stride || count % stride)
		return -EINVAL;
	return access_pixels(lcd, buf, offset, count, true);
}

/* The size is 0. With a real size, sysfs would truncate a write that is too long, and accept it. */
static const_bin_attribute bin_attr_pixels = __BIN_ATTR_RW(pixels, 0);

static const_bin_attribute *graphic_bin_attrs[] = {
	&bin_attr_pixels,
	NULL
};

static const struct attribute_group graphic_group = {
	.attrs = graphic_attrs,
	.bin_attrs = graphic_bin_attrs,
};

const struct attribute_group *gpiolcd_graphic_groups[] = {
	&graphic_group,
	&gpiolcd_font_group,
	NULL
};
