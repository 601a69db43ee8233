// SPDX-License-Identifier: GPL-2.0-only
/* The simulated glass as a PNG file. */
#include <gdk-pixbuf/gdk-pixbuf.h>
#include <unistd.h>

#include "sim/glass.h"
#include "target.h"

/* In pixels */
#define DOT_PITCH	5
#define DOT_SIZE	4
/* In dots */
#define MARGIN		3

/* The last picture, for "--png -" */
static char *held;
static gsize held_size;
static FILE *standard_output;

static void write_held(void)
{
	if (!held || (fwrite(held, held_size, 1, standard_output) && !fflush(standard_output)))
		return;
	warn("standard output: %s", strerror(errno));
	_exit(EXIT_FAILURE);
}

/* It gets one picture, at the end, and nothing else: what commands print goes with the errors. */
void png_claim_standard_output(void)
{
	if (isatty(STDOUT_FILENO))
		die_usage("a PNG is not for a terminal; redirect it, or leave --png out");
	standard_output = fdopen(dup(STDOUT_FILENO), "w");
	if (!standard_output || dup2(STDERR_FILENO, STDOUT_FILENO) < 0)
		die("standard output: %s", strerror(errno));
	atexit(write_held);
}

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
	g_clear_pointer(&held, g_free);
	if (standard_output)
		gdk_pixbuf_save_to_buffer(image, &held, &held_size, "png", &error, NULL);
	else
		gdk_pixbuf_save(image, path, "png", &error, NULL);
	if (error)
		die("%s", error->message);
}
