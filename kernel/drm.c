// SPDX-License-Identifier: GPL-2.0-only
/*
 * gpiolcd-drm: a DRM device for each graphic panel.
 *
 * It has no device table, so it never loads by itself. It lends the panel's
 * screen a canvas; the bus, the knobs and self-repair stay with gpiolcd.
 */
#include <linux/delay.h>
#include <linux/module.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_probe_helper.h>

#define COMPAT_WITH_DRM
#include "gpiolcd.h"

/* Nominal: a commit takes as long as the bus does. */
#define REFRESH_HZ	30
/* The G12864E's dot pitch; other panels are much the same. */
#define DOT_PITCH_UM	520

/**
 * struct display - one panel's DRM device
 * @lcd: the panel; valid between drm_dev_enter() and drm_dev_exit()
 * @mode: its only mode
 * @plane: its only plane
 * @crtc: its only CRTC
 * @encoder: its only encoder
 * @connector: its only connector
 * @canvas: the frame that is lent to the panel's screen; guarded by the panel's lock
 * @draft: what the plane holds. This and the members below need no lock: only commits use them, and
 *	those run one at a time.
 * @mono: a damaged rectangle, on its way into @draft
 * @shows_fbdev: the plane has the fbdev emulation's buffer
 * @fbdev_used: something has been drawn in the fbdev buffer
 */
struct display {
	struct gpiolcd *lcd;
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct lcd_frame canvas, draft;
	u8 mono[LCD_MAX_RASTER_SIZE];
	bool shows_fbdev, fbdev_used;
};

static void draw_damage(struct display *display, struct drm_plane_state *state,
			const struct drm_rect *clip)
{
	struct drm_shadow_plane_state *shadow = to_drm_shadow_plane_state(state);
	unsigned int pitch = lcd_raster_stride(drm_rect_width(clip));
	struct iosys_map mono = IOSYS_MAP_INIT_VADDR(display->mono);

	drm_fb_xrgb8888_to_mono(&mono, &pitch, shadow->data, state->fb, clip,
				&shadow->fmtcnv_state);

	/* The helper puts the left dot in the lowest bit, and makes white 1. */
	for (int y = 0; y < drm_rect_height(clip); y++) {
		u64 dot = BIT_ULL(clip->y1 + y);

		for (int x = 0; x < drm_rect_width(clip); x++) {
			u64 *column = &display->draft.columns[clip->x1 + x];
			bool lit = display->mono[y * pitch + x / 8] & BIT(x % 8);

			*column = lit ? *column | dot : *column & ~dot;
		}
	}
}

static int plane_check(struct drm_plane *plane, DRM_COMMIT *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);
	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static void plane_update(struct drm_plane *plane, DRM_COMMIT *commit)
{
	struct drm_plane_state *old_state = drm_atomic_get_old_plane_state(commit, plane);
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct display *display = container_of(plane, struct display, plane);
	struct drm_fb_helper *fbdev = plane->dev->fb_helper;
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	display->shows_fbdev = fbdev && state->fb && state->fb == fbdev->fb;
	if (!state->visible) {
		memset(&display->draft, 0, sizeof(display->draft));
		return;
	}

	if (drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE))
		return;
	drm_atomic_helper_damage_iter_init(&iter, old_state, state);
	drm_atomic_for_each_plane_damage(&iter, &clip)
		draw_damage(display, state, &clip);
	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);

	if (display->shows_fbdev && memchr_inv(&display->draft, 0, sizeof(display->draft)))
		display->fbdev_used = true;
}

static void lend_canvas(struct display *display, bool owned, bool asleep)
{
	struct gpiolcd *lcd = display->lcd;

	if (gpiolcd_lock(lcd))
		return;
	display->canvas = display->draft;
	lcd->screen.canvas = owned ? &display->canvas : NULL;
	lcd->screen.canvas_asleep = owned && asleep;
	gpiolcd_unlock_and_update(lcd);
}

/* Every commit comes here, whether the CRTC is active or not. */
static void crtc_flush(struct drm_crtc *crtc, DRM_COMMIT *commit)
{
	const struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct display *display = container_of(crtc, struct display, crtc);
	/* After the last client, DRM turns to fbdev; if nobody uses that, the text returns. */
	bool idle = display->shows_fbdev && !display->fbdev_used && state->active;
	int index;

	if (!drm_dev_enter(crtc->dev, &index))
		return;
	lend_canvas(display, state->enable && !idle, !state->active);
	/* With no vertical blank, the bus paces a client. A failed bus takes no time, so sleep. */
	if (gpiolcd_sync(display->lcd))
		msleep(MSEC_PER_SEC / REFRESH_HZ);
	drm_dev_exit(index);
}

static enum drm_mode_status crtc_mode_valid(struct drm_crtc *crtc,
					    const struct drm_display_mode *mode)
{
	struct display *display = container_of(crtc, struct display, crtc);

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &display->mode);
}

static int connector_get_modes(struct drm_connector *connector)
{
	struct display *display = container_of(connector, struct display, connector);

	return drm_connector_helper_get_modes_fixed(connector, &display->mode);
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = plane_check,
	.atomic_update = plane_update,
};

static const struct drm_plane_funcs plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.mode_valid = crtc_mode_valid,
	.atomic_flush = crtc_flush,
};

static const struct drm_crtc_funcs crtc_funcs = {
	COMPAT_CRTC_STATE_FUNC,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	COMPAT_CONNECTOR_STATE_FUNC,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(display_fops);

static const struct drm_driver display_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	COMPAT_DRM_DRIVER_OPS,
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &display_fops,
	.name = "gpiolcd",
	.desc = "Small monochrome panels",
	.major = 1,
};

static int init_mode_config(struct drm_device *drm, struct display *display)
{
	u32 width = display->lcd->panel.glass.width, height = display->lcd->panel.glass.height;
	int ret;

	display->mode = (struct drm_display_mode) {
		DRM_MODE_INIT(REFRESH_HZ, width, height, width * DOT_PITCH_UM / 1000,
			      height * DOT_PITCH_UM / 1000)
	};
	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	/* A buffer is exactly the panel's size, so damage needs no translating. */
	drm->mode_config.min_width = width;
	drm->mode_config.max_width = width;
	drm->mode_config.min_height = height;
	drm->mode_config.max_height = height;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &mode_config_funcs;
	return 0;
}

static int init_pipe(struct drm_device *drm, struct display *display)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888 };
	int ret;

	ret = drm_universal_plane_init(drm, &display->plane, 0, &plane_funcs, formats,
				       ARRAY_SIZE(formats), NULL, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&display->plane, &plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&display->plane);

	ret = drm_crtc_init_with_planes(drm, &display->crtc, &display->plane, NULL, &crtc_funcs,
					NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&display->crtc, &crtc_helper_funcs);

	ret = drm_encoder_init(drm, &display->encoder, &encoder_funcs, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	display->encoder.possible_crtcs = drm_crtc_mask(&display->crtc);

	ret = drm_connector_init(drm, &display->connector, &connector_funcs,
				 DRM_MODE_CONNECTOR_Unknown);
	if (ret)
		return ret;
	drm_connector_helper_add(&display->connector, &connector_helper_funcs);
	return drm_connector_attach_encoder(&display->connector, &display->encoder);
}

/* Not managed by the parent: the display also ends when this module is unloaded. */
static struct display *display_create(struct gpiolcd *lcd)
{
	struct drm_device *drm = drm_dev_alloc(&display_driver, lcd->dev.parent);
	struct display *display;
	int ret = -ENOMEM;

	if (IS_ERR(drm))
		return ERR_CAST(drm);
	display = drmm_kzalloc(drm, sizeof(*display), GFP_KERNEL);
	if (!display)
		goto put_drm;
	display->lcd = lcd;

	ret = init_mode_config(drm, display) ?: init_pipe(drm, display);
	if (ret)
		goto put_drm;
	drm_mode_config_reset(drm);
	ret = drm_dev_register(drm, 0);
	if (ret)
		goto put_drm;
	compat_drm_client_setup(drm);
	return display;

put_drm:
	drm_dev_put(drm);
	return ERR_PTR(ret);
}

static int add_panel(COMPAT_INTERFACE_PARAMETERS)
{
	struct display *display;

	if (!lcd_glass_has_dots(&to_gpiolcd(dev)->panel.glass))
		return 0;
	display = display_create(to_gpiolcd(dev));
	if (IS_ERR(display)) {
		dev_err(dev, "cannot create the DRM device: %pe\n", display);
		return PTR_ERR(display);
	}
	dev_set_drvdata(dev, display);
	return 0;
}

static void remove_panel(COMPAT_INTERFACE_PARAMETERS)
{
	struct display *display = dev_get_drvdata(dev);
	struct drm_device *drm;

	if (!display)
		return;
	drm = display->crtc.dev;
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
	lend_canvas(display, false, false);
	dev_set_drvdata(dev, NULL);
	drm_dev_put(drm);
}

static struct class_interface panel_interface = {
	.add_dev = add_panel,
	.remove_dev = remove_panel,
};
module_driver(panel_interface, gpiolcd_interface_register, class_interface_unregister);

MODULE_DESCRIPTION("gpiolcd's graphic panels as DRM devices");
MODULE_LICENSE("GPL");
