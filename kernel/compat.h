/* SPDX-License-Identifier: GPL-2.0-only */
/* Every kernel-version check. The rest is written for the newest kernel. */
#ifndef GPIOLCD_COMPAT_H
#define GPIOLCD_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>
#include <linux/sysfs.h>
#include <linux/version.h>

#define KERNEL_BEFORE(major, minor)	(LINUX_VERSION_CODE < KERNEL_VERSION(major, minor, 0))

#if KERNEL_BEFORE(6, 1)
#error "gpiolcd needs Linux 6.1 or later"
#endif

/*
 * Stable and Raspberry Pi kernels backport: 6.6.33 has pwm_apply_might_sleep().
 * So a stand-in is a macro, defined after the header that might declare the real
 * thing, and it uses only what the backports keep.
 */
#if KERNEL_BEFORE(6, 8)
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if KERNEL_BEFORE(6, 13)
static inline void compat_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup compat_hrtimer_setup
#endif

/*
 * Setting a value could not fail until 6.15, and not in every driver until 6.17.
 * Setting the direction always could, and costs a PCF8574 the same transfer.
 */
#if KERNEL_BEFORE(6, 17)
#define compat_gpiod_set(desc, value)	({ gpiod_set_value(desc, value); 0; })
#define compat_gpiod_set_cansleep	gpiod_direction_output
#else
#define compat_gpiod_set		gpiod_set_value
#define compat_gpiod_set_cansleep	gpiod_set_value_cansleep
#endif

#if KERNEL_BEFORE(6, 16)
#define const_bin_attribute struct bin_attribute
#else
#define const_bin_attribute const struct bin_attribute
#endif

#if KERNEL_BEFORE(6, 3)
#define COMPAT_I2C_PROBE probe_new
#else
#define COMPAT_I2C_PROBE probe
#endif

#if KERNEL_BEFORE(6, 4)
#define COMPAT_INTERFACE_PARAMETERS struct device *dev, struct class_interface *interface
#else
#define COMPAT_INTERFACE_PARAMETERS struct device *dev
#endif

/* Only for gpiolcd-drm, after its DRM headers */
#ifdef COMPAT_WITH_DRM

/* struct drm_atomic_commit, which used to be struct drm_atomic_state */
#define DRM_COMMIT typeof(*((struct drm_plane_state *)NULL)->state)

/* Kbuild defines these two if the headers have the helpers that replace .reset. */
#ifdef HAVE_CRTC_CREATE_STATE
#define COMPAT_CRTC_STATE_FUNC		.atomic_create_state = drm_atomic_helper_crtc_create_state
#else
#define COMPAT_CRTC_STATE_FUNC		.reset = drm_atomic_helper_crtc_reset
#endif

#ifdef HAVE_CONNECTOR_CREATE_STATE
#define COMPAT_CONNECTOR_STATE_FUNC \
	.atomic_create_state = drm_atomic_helper_connector_create_state
#else
#define COMPAT_CONNECTOR_STATE_FUNC	.reset = drm_atomic_helper_connector_reset
#endif

#if KERNEL_BEFORE(6, 8)
#define drm_fb_xrgb8888_to_mono(dst, pitch, src, fb, clip, ...) \
	drm_fb_xrgb8888_to_mono(dst, pitch, src, fb, clip)
#endif

#if !KERNEL_BEFORE(6, 11)
#include <drm/drm_fbdev_shmem.h>
#elif !KERNEL_BEFORE(6, 2)
#include <drm/drm_fbdev_generic.h>
#endif

#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#if !KERNEL_BEFORE(6, 14)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define COMPAT_DRM_DRIVER_OPS		DRM_FBDEV_SHMEM_DRIVER_OPS
#define compat_drm_client_setup(drm)	drm_client_setup(drm, NULL)
#else
#define COMPAT_DRM_DRIVER_OPS		.date = "0"
#if !KERNEL_BEFORE(6, 11)
#define compat_drm_client_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define compat_drm_client_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif
#endif

#endif /* COMPAT_WITH_DRM */

#endif
