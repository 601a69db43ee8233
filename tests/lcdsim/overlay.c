// SPDX-License-Identifier: GPL-2.0-only
/* The file lcdsim/overlay: write an overlay to apply it, and anything else to remove it. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "module.h"

static int overlay_id;

static ssize_t overlay_write(struct file *file, const char __user *from, size_t count, loff_t *at)
{
	void *blob;
	int ret;

	if (overlay_id)
		return of_overlay_remove(&overlay_id) ?: count;
	blob = memdup_user(from, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
	ret = of_overlay_fdt_apply(blob, count, &overlay_id, NULL);
	kfree(blob);
	return ret ?: count;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

void lcdsim_overlay_init(struct dentry *directory)
{
	debugfs_create_file("overlay", 0200, directory, NULL, &overlay_fops);
}
