// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a panel shows, from one run to the next. The file is under /run, so a reboot removes it; the
 * panel may have lost power then. It is only a cache: a file from another version or for other
 * settings is ignored.
 */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "state.h"
#include "target.h"

#define SHARED_DIRECTORY	"/run/lcdctl"
/* Whatever root's umask is, a later run by a member of the group must be able to read the file. */
#define STATE_MODE		0644
#define NOT_GIVEN		G_MAXUINT32

/* The settings that a command can override. The command's value holds until the setting changes. */
struct starting_values {
	u32 contrast, brightness, font_hash;
};

/* The font's file, if it has one, follows this structure. */
struct state {
	char fingerprint[64 + 1];
	struct starting_values started_from;
	struct lcd_content content;
	struct memory memory;
	u32 contrast;
	char font_size[sizeof("132x64")];
};

/* Panels may share lines, but never both the register select and the strobe. */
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
	const struct font *font = &settings->font;
	u32 font_hash = font->file ? g_bytes_hash(font->file) : settings->panel.font;

	return (struct starting_values) {
		.font_hash = settings_given("font") ? font_hash : NOT_GIVEN,
		.contrast = settings_given("contrast") ? settings->panel.contrast : NOT_GIVEN,
		.brightness = settings_given("backlight") ? settings->brightness : NOT_GIVEN,
	};
}

/* Others may have left anything at @path: follow no link, and wait for no writer. */
static struct state *read_state(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	g_autofree char *bytes = NULL;
	struct stat file;

	if (fd < 0)
		return NULL;
	if (!fstat(fd, &file) && S_ISREG(file.st_mode) && file.st_nlink == 1)
		bytes = read_all(fd, sizeof(struct state) + LCD_PSF_MAX_SIZE, size);
	close(fd);
	return bytes && *size >= sizeof(struct state) ? (void *)g_steal_pointer(&bytes) : NULL;
}

/*
 * Rename a new file to @path, so that whatever was there is never opened. g_file_set_contents()
 * will not do: some versions copy the mode of whatever @path leads to.
 */
static int write_state(const char *path, const struct state *state, GBytes *font)
{
	size_t size = 0;
	const void *bytes = font ? g_bytes_get_data(font, &size) : "";
	g_autofree char *temporary = g_strconcat(path, ".XXXXXX", NULL);
	int fd = mkostemp(temporary, O_CLOEXEC), error = 0;

	if (fd < 0)
		return errno;
	/* A short write sets no errno. */
	errno = ENOSPC;
	if (write(fd, state, sizeof(*state)) != sizeof(*state) ||
	    write(fd, bytes, size) != (ssize_t)size || fchmod(fd, STATE_MODE) ||
	    rename(temporary, path)) {
		error = errno;
		unlink(temporary);
	}
	close(fd);
	return error;
}

/* The text is loaded in the @font that it was saved with. */
static bool load_screen(const struct state *state, size_t size, struct lcd_screen *screen,
			struct font *font)
{
	g_autofree char *name = g_strndup(state->font_size, sizeof(state->font_size));
	g_autofree char *complaint = NULL;
	struct lcd_screen loaded = *screen;
	struct font saved = *font;

	if (lcd_glass_has_dots(screen->glass))
		complaint = font_restore(&saved, screen->glass, name, (const char *)(state + 1),
					 size - sizeof(*state));
	if (complaint)
		return false;
	lcd_screen_set_font(&loaded, &saved.core);
	if (!lcd_screen_load(&loaded, &state->content))
		return false;
	*screen = loaded;
	*font = saved;
	return true;
}

/* Pass the settings' font in @font. On return, @font is the font that the caller must set. */
bool state_load(const char *path, const struct settings *settings, struct lcd_screen *screen,
		struct memory *memory, struct font *font)
{
	g_autofree char *expected = fingerprint(settings);
	struct starting_values now = starting_values(settings);
	size_t size;
	g_autofree struct state *state = read_state(path, &size);

	if (!state || memcmp(state->fingerprint, expected, sizeof(state->fingerprint)) ||
	    !load_screen(state, size, screen, font))
		return false;
	if (state->started_from.font_hash != now.font_hash)
		*font = settings->font;
	if (state->started_from.contrast != now.contrast)
		state->contrast = settings->panel.contrast;
	/* Others may write to the directory, so no number is trusted. */
	screen->contrast = MIN(state->contrast, lcd_panel_max_contrast(&settings->panel));
	*memory = state->memory;
	lcd_backlight_init(&memory->light, state->memory.light.when_on);
	lcd_backlight_set(&memory->light, state->started_from.brightness == now.brightness ?
					  state->memory.light.level : settings->brightness);
	return true;
}

void state_save(const char *path, const struct settings *settings, const struct lcd_screen *screen,
		const struct memory *memory, const struct font *font)
{
	g_autofree char *print = fingerprint(settings), *size = font_size(font);
	struct state state = {
		.started_from = starting_values(settings),
		.content = screen->content,
		.memory = *memory,
		.contrast = screen->contrast,
	};
	int error;

	g_strlcpy(state.fingerprint, print, sizeof(state.fingerprint));
	g_strlcpy(state.font_size, size, sizeof(state.font_size));
	error = write_state(path, &state, font->file);
	if (error)
		warn("the next run will start from a blank screen: %s: %s", path, strerror(error));
}
