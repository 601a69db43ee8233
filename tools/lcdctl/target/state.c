// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a panel shows, from one run to the next. It is kept under /run, so it
 * goes at the reboot at which the panel may have lost power. It is a cache, not
 * a format: a file from another version or other settings is ignored.
 */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "state.h"
#include "target.h"

#define SHARED_DIRECTORY	"/run/lcdctl"
/* Whatever root's umask is, a member of the group must be able to follow on. */
#define STATE_MODE		0644
#define NOT_GIVEN		G_MAXUINT32

/* The settings that a command can override. It does so until the setting changes. */
struct starting_values {
	u32 contrast, brightness;
};

struct state {
	char fingerprint[64 + 1];
	struct starting_values started_from;
	struct lcd_content content;
	struct memory memory;
	u32 contrast;
};

/* Panels may share lines, but not both of these. */
char *state_path(const struct settings *settings)
{
	g_autofree char *chip = g_path_get_basename(settings->chip ?: "header");
	const unsigned int *pins = settings->pins;
	unsigned int line = pins[LCD_A0] + pins[LCD_RS];
	const char *directory = SHARED_DIRECTORY;
	unsigned int strobe = pins[LCD_E] + pins[LCD_WR] + pins[LCD_CS];

	mkdir(directory, 0755);
	if (access(directory, W_OK))
		directory = getenv("XDG_RUNTIME_DIR") ?: directory;
	if (settings->on_i2c)
		return g_strdup_printf("%s/lcdctl-i2c-%u-0x%02x", directory, settings->i2c_bus,
				       settings->i2c_address);
	return g_strdup_printf("%s/lcdctl-%s-%u-%u", directory, chip, line, strobe);
}

static char *fingerprint(const struct settings *settings)
{
	const struct lcd_glass *glass = &settings->panel.glass;
	g_autofree char *text = NULL;

	text = g_strdup_printf(VERSION " %s %ux%u %ux%u %u %d", settings->name, glass->columns,
			       glass->rows, glass->width, glass->height,
			       settings->panel.drive.resistor_ratio,
			       glass->tall_font + 2 * glass->linear_row);
	return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
}

static struct starting_values starting_values(const struct settings *settings)
{
	return (struct starting_values) {
		.contrast = settings_given("contrast") ? settings->panel.contrast : NOT_GIVEN,
		.brightness = settings_given("backlight") ? settings->brightness : NOT_GIVEN,
	};
}

/* Others may have left anything at @path: follow no link, and wait for no writer. */
static bool read_state(const char *path, struct state *state)
{
	int fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	struct stat file;
	bool whole;

	if (fd < 0)
		return false;
	whole = !fstat(fd, &file) && S_ISREG(file.st_mode) && file.st_nlink == 1 &&
		file.st_size == sizeof(*state) && read(fd, state, sizeof(*state)) == sizeof(*state);
	close(fd);
	return whole;
}

/*
 * A new file takes the name, so what had it is never opened. g_file_set_contents()
 * will not do: some versions copy the mode of whatever the old name leads to.
 */
static int write_state(const char *path, const struct state *state)
{
	g_autofree char *temporary = g_strconcat(path, ".XXXXXX", NULL);
	int fd = mkostemp(temporary, O_CLOEXEC), error = 0;

	if (fd < 0)
		return errno;
	/* A short write sets none. */
	errno = ENOSPC;
	if (write(fd, state, sizeof(*state)) != sizeof(*state) || fchmod(fd, STATE_MODE) ||
	    rename(temporary, path)) {
		error = errno;
		unlink(temporary);
	}
	close(fd);
	return error;
}

bool state_load(const char *path, const struct settings *settings, struct lcd_screen *screen,
		struct memory *memory)
{
	g_autofree char *expected = fingerprint(settings);
	struct starting_values now = starting_values(settings);
	struct state state;

	if (!read_state(path, &state) ||
	    memcmp(state.fingerprint, expected, sizeof(state.fingerprint)) ||
	    !lcd_screen_load(screen, &state.content))
		return false;
	if (state.started_from.contrast != now.contrast)
		state.contrast = settings->panel.contrast;
	/* Others may write to the directory, so no number is trusted. */
	screen->contrast = MIN(state.contrast, lcd_panel_max_contrast(&settings->panel));
	*memory = state.memory;
	lcd_backlight_init(&memory->light, state.memory.light.when_on);
	lcd_backlight_set(&memory->light, state.started_from.brightness == now.brightness ?
					  state.memory.light.level : settings->brightness);
	return true;
}

void state_save(const char *path, const struct settings *settings, const struct lcd_screen *screen,
		const struct memory *memory)
{
	g_autofree char *print = fingerprint(settings);
	struct state state = {
		.started_from = starting_values(settings),
		.content = screen->content,
		.memory = *memory,
		.contrast = screen->contrast,
	};
	int error;

	g_strlcpy(state.fingerprint, print, sizeof(state.fingerprint));
	error = write_state(path, &state);
	if (error)
		warn("the next run will start from a blank screen: %s: %s", path, strerror(error));
}
