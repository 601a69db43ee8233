// SPDX-License-Identifier: GPL-2.0-only
/*
 * What DKMS installs as gpiolcd-drm when drm.c does not build for a kernel. DKMS installs all
 * the modules of a package or none, and /dev/lcdN must not depend on DRM's interfaces.
 */
#include <linux/module.h>

static int __init drm_absent_init(void)
{
	pr_err("gpiolcd-drm did not build for this kernel; a newer gpiolcd may\n");
	return -EOPNOTSUPP;
}
module_init(drm_absent_init);

MODULE_DESCRIPTION("A placeholder: gpiolcd-drm did not build for this kernel");
MODULE_LICENSE("GPL");
