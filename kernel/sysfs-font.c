// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes font and font_file. sysfs hands over a file in pieces and does not tell when it
 * is closed, so the pieces are collected until they make a whole font.
 */
#include <linux/log2.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "core/text/psf.h"
#include "sysfs.h"

/**
 * struct gpiolcd_font_file - what has been written to font_file
 * @writer: the open file that it came through; only ever compared
 * @bytes: the contents
 * @size: how many bytes have arrived
 * @room: how many @bytes can hold
 * @index: the font's index of characters, once the file is whole
 */
struct gpiolcd_font_file {
	const struct file *writer;
	u8 *bytes;
	size_t size, room;
	struct lcd_font_entry *index;
};

/* Guards every panel's font_upload. It is taken outside the panel's lock. */
static DEFINE_MUTEX(upload_lock);

static void free_file(struct gpiolcd_font_file **file)
{
	if (!*file)
		return;
	kvfree((*file)->index);
	kvfree((*file)->bytes);
	kfree(*file);
	*file = NULL;
}

/* Call this once nobody can reach the attributes any more. */
void gpiolcd_font_release(struct gpiolcd *lcd)
{
	free_file(&lcd->font_upload);
	free_file(&lcd->font_file);
}

/* Switch to @font. font_upload holds its data, or is NULL, and replaces the old font's file. */
static int use_font(struct gpiolcd *lcd, const struct lcd_font *font)
{
	int ret = gpiolcd_lock(lcd);

	if (ret)
		return ret;
	lcd_screen_set_font(&lcd->screen, font);
	free_file(&lcd->font_file);
	swap(lcd->font_file, lcd->font_upload);
	gpiolcd_unlock_and_update(lcd);
	return 0;
}

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);
	int ret = gpiolcd_lock(lcd);

	if (ret)
		return ret;
	ret = sysfs_emit(buf, "%dx%d\n", lcd->screen.font.width, lcd->screen.font.height);
	mutex_unlock(&lcd->lock);
	return ret;
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	int ret, size = __sysfs_match_string(lcd_font_sizes, -1, buf);
	struct gpiolcd *lcd = to_gpiolcd(dev);
	struct lcd_font font;

	if (size < 0)
		return -EINVAL;
	font = lcd_builtin_font(size);
	if (!lcd_font_fits(&font, &lcd->panel.glass))
		return -EINVAL;
	mutex_lock(&upload_lock);
	free_file(&lcd->font_upload);
	ret = use_font(lcd, &font);
	mutex_unlock(&upload_lock);
	return ret ?: count;
}
static DEVICE_ATTR_RW(font);

static ssize_t font_file_read(struct file *reader, struct kobject *kobj, const_bin_attribute *attr,
			      char *buf, loff_t offset, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	ssize_t ret = gpiolcd_lock(lcd);

	if (ret)
		return ret;
	if (lcd->font_file)
		ret = memory_read_from_buffer(buf, count, &offset, lcd->font_file->bytes,
					      lcd->font_file->size);
	mutex_unlock(&lcd->lock);
	return ret;
}

static int append(struct gpiolcd_font_file *file, const char *buf, size_t count)
{
	if (file->size + count > file->room) {
		size_t room = roundup_pow_of_two(file->size + count);
		u8 *bytes = kvmalloc(room, GFP_KERNEL);

		if (!bytes)
			return -ENOMEM;
		if (file->size)
			memcpy(bytes, file->bytes, file->size);
		kvfree(file->bytes);
		file->bytes = bytes;
		file->room = room;
	}
	memcpy(file->bytes + file->size, buf, count);
	file->size += count;
	return 0;
}

static int use_upload_if_whole(struct gpiolcd *lcd)
{
	struct gpiolcd_font_file *file = lcd->font_upload;
	const struct lcd_glass *glass = &lcd->panel.glass;
	enum lcd_psf_fault fault;
	struct lcd_font font;

	fault = lcd_psf_parse(&font, glass, file->bytes, file->size, NULL);
	if (fault == LCD_PSF_CUT_SHORT)
		return 0;
	if (fault) {
		dev_warn_ratelimited(&lcd->dev, "font_file: %s\n", lcd_psf_faults[fault]);
		return fault == LCD_PSF_TOO_LONG || fault == LCD_PSF_TOO_LARGE ? -EFBIG : -EINVAL;
	}
	file->index = kvmalloc_array(font.chars, sizeof(*file->index), GFP_KERNEL);
	if (!file->index)
		return -ENOMEM;
	lcd_psf_parse(&font, glass, file->bytes, file->size, file->index);
	return use_font(lcd, &font);
}

/*
 * A write at offset 0 starts a new upload, since the previous writer may have gone for good. If the
 * previous writer does come back, both writers fail.
 */
static int take_piece(struct gpiolcd *lcd, const struct file *writer, const char *buf,
		      loff_t offset, size_t count)
{
	struct gpiolcd_font_file **upload = &lcd->font_upload;

	if (!offset) {
		free_file(upload);
		*upload = kzalloc(sizeof(**upload), GFP_KERNEL);
		if (!*upload)
			return -ENOMEM;
		(*upload)->writer = writer;
	} else if (!*upload || (*upload)->writer != writer || (*upload)->size != offset) {
		dev_warn_ratelimited(&lcd->dev,
				     "font_file: one program must write one font, from its start\n");
		return -EBUSY;
	}
	return append(*upload, buf, count) ?: use_upload_if_whole(lcd);
}

static ssize_t font_file_write(struct file *writer, struct kobject *kobj, const_bin_attribute *attr,
			       char *buf, loff_t offset, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(kobj_to_dev(kobj));
	int ret;

	mutex_lock(&upload_lock);
	ret = take_piece(lcd, writer, buf, offset, count);
	if (ret)
		free_file(&lcd->font_upload);
	mutex_unlock(&upload_lock);
	return ret ?: count;
}

static const_bin_attribute bin_attr_font_file = __BIN_ATTR_RW(font_file, 0);

static struct attribute *font_attrs[] = {
	&dev_attr_font.attr,
	NULL
};

static const_bin_attribute *font_bin_attrs[] = {
	&bin_attr_font_file,
	NULL
};

const struct attribute_group gpiolcd_font_group = {
	.attrs = font_attrs,
	.bin_attrs = font_bin_attrs,
};
