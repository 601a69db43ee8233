// SPDX-License-Identifier: GPL-2.0-only
/* The simulated glass as a PNG file. */
#include <gdk-pixbuf/gdk-pixbuf.h>

#include "../sim/glass.h"
#include "lcdctl.h"

/* In pixels */
#define DOT_PITCH	5
#define DOT_SIZE	4
/* In dots */
#define MARGIN		3

void png_save(const struct sim *sim, const char *path)
{
	int width = (sim_glass_width(sim) + 2 * MARGIN) * DOT_PITCH;
	int height = (sim_glass_height(sim) + 2 * MARGIN) * DOT_PITCH;
	g_autoptr(GdkPixbuf) image = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, width, height);
	GError *error = NULL;

	gdk_pixbuf_fill(image, sim_dot_color(sim, SIM_NO_DOT) << 8);
	for (int y = 0; y < sim_glass_height(sim); y++) {
		for (int x = 0; x < sim_glass_width(sim); x++) {
			g_autoptr(GdkPixbuf) dot = NULL;

			dot = gdk_pixbuf_new_subpixbuf(image, (x + MARGIN) * DOT_PITCH,
						       (y + MARGIN) * DOT_PITCH,
						       DOT_SIZE, DOT_SIZE);
			gdk_pixbuf_fill(dot, sim_dot_color(sim, sim_dot(sim, x, y)) << 8);
		}
	}
	if (!gdk_pixbuf_save(image, path, "png", &error, NULL))
		die("%s", error->message);
}
