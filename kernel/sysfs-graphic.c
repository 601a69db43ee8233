// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that only a graphic panel has. */
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "core/render.h"
#include "sysfs.h"

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_gpiolcd(dev)->panel.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_gpiolcd(dev)->panel.height);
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

/* On success the lock is held, and the caller frees the frame. */
static struct lcd_frame *lock_and_render(struct gpiolcd *lcd)
{
	struct lcd_frame *frame = kmalloc(sizeof(*frame), GFP_KERNEL);
	int ret;

	if (!frame)
		return ERR_PTR(-ENOMEM);
	ret = gpiolcd_lock(lcd);
	if (ret) {
		kfree(frame);
		return ERR_PTR(ret);
	}
	lcd_render(&lcd->screen, frame);
	return frame;
}

static ssize_t pixels_read(struct file *file, struct kobject *kobj, const_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	size_t stride = lcd_raster_stride(lcd->panel.width), done = 0;
	u8 row[DIV_ROUND_UP(LCD_MAX_WIDTH, BITS_PER_BYTE)];
	size_t size = stride * lcd->panel.height;
	struct lcd_frame *frame;

	if (offset >= size)
		return 0;
	frame = lock_and_render(lcd);
	if (IS_ERR(frame))
		return PTR_ERR(frame);
	mutex_unlock(&lcd->lock);

	for (size_t at = offset; at < size && done < count; at++) {
		if (!done || at % stride == 0)
			lcd_frame_get_row(frame, at / stride, lcd->panel.width, row);
		buf[done++] = row[at % stride];
	}
	kfree(frame);
	return done;
}

static ssize_t pixels_write(struct file *file, struct kobject *kobj, const_bin_attribute *attr,
			    char *buf, loff_t offset, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	size_t stride = lcd_raster_stride(lcd->panel.width), start = offset;
	struct lcd_frame *frame;

	/* Whole rows only: that refuses text, and a PBM file with its header still on. */
	if (offset > stride * lcd->panel.height || start + count > stride * lcd->panel.height ||
	    start % stride || count % stride)
		return -EINVAL;
	frame = lock_and_render(lcd);
	if (IS_ERR(frame))
		return PTR_ERR(frame);

	for (size_t at = 0; at < count; at += stride)
		lcd_frame_set_row(frame, (start + at) / stride, lcd->panel.width, buf + at);
	lcd_screen_show_picture(&lcd->screen, frame);
	gpiolcd_unlock_and_update(lcd);
	kfree(frame);
	return count;
}

/* With a size, sysfs would cut a long write short and let it through. */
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
	NULL
};
