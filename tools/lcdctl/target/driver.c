// SPDX-License-Identifier: GPL-2.0-only
/* A panel that the kernel driver has. */
#include <fcntl.h>
#include <glob.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "core/text/view.h"
#include "target.h"

#define FONT_TRIES	5

struct driver {
	struct target target;
	char *attributes;
	int writer;
};

static struct driver *to_driver(struct target *target)
{
	return container_of(target, struct driver, target);
}

G_NORETURN static void failed(const char *path)
{
	die("%s: %s%s", path, strerror(errno),
	    errno == EACCES || errno == ENOENT ? "; 'lcdctl doctor' can tell why" : "");
}

static int open_or_die(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		failed(path);
	return fd;
}

static void wait_for_glass(struct target *target)
{
	int fd = open_or_die(target->name, O_WRONLY | O_APPEND);

	if (fsync(fd))
		die("%s: the panel does not answer: %s", target->name, strerror(errno));
	close(fd);
	target->drawn = false;
}

static void driver_begin(struct target *target, bool append)
{
	to_driver(target)->writer = open_or_die(target->name,
						O_WRONLY | (append ? O_APPEND : O_TRUNC));
}

/* Returns false, with errno set, unless all the bytes are written. */
static bool write_all(int fd, const void *bytes, size_t count)
{
	for (ssize_t written; count; count -= written, bytes += written) {
		written = write(fd, bytes, count);
		if (written < 0)
			return false;
	}
	return true;
}

static void driver_write(struct target *target, const void *bytes, size_t count)
{
	if (!write_all(to_driver(target)->writer, bytes, count))
		failed(target->name);
}

static void driver_end(struct target *target)
{
	close(to_driver(target)->writer);
	wait_for_glass(target);
}

static char *driver_get(struct target *target, const char *knob)
{
	return read_text_of(to_driver(target)->attributes, knob);
}

static bool write_attribute(struct target *target, const char *name, const void *value, size_t size)
{
	g_autofree char *path = g_build_filename(to_driver(target)->attributes, name, NULL);
	int fd = open_or_die(path, O_WRONLY);
	bool taken = size && write_all(fd, value, size);

	if (!taken && size && errno != EINVAL)
		failed(path);
	close(fd);
	wait_for_glass(target);
	return taken;
}

static bool driver_set(struct target *target, const char *knob, const char *value)
{
	return write_attribute(target, knob, value, strlen(value));
}

static void driver_draw(struct target *target, const u8 *raster)
{
	if (!write_attribute(target, "pixels", raster, lcd_glass_raster_size(&target->panel.glass)))
		die("%s: the driver refuses the picture", target->name);
}

static unsigned int number(struct target *target, const char *attribute)
{
	g_autofree char *text = driver_get(target, attribute);

	return text ? atoi(text) : 0;
}

/* The place of an attribute's value in @words; @usual if the attribute is absent */
static unsigned int word(struct target *target, const char *attribute, const char *const *words,
			 unsigned int usual)
{
	g_autofree char *text = driver_get(target, attribute);

	for (unsigned int i = 0; words[i]; i++)
		if (!g_strcmp0(text, words[i]))
			return i;
	return usual;
}

static void driver_get_dots(struct target *target, u8 *raster)
{
	g_autofree char *path = g_build_filename(to_driver(target)->attributes, "pixels", NULL);
	g_autofree char *bytes = NULL;
	size_t size;

	bytes = read_input(path, lcd_glass_raster_size(&target->panel.glass), &size);
	if (size != lcd_glass_raster_size(&target->panel.glass))
		die("%s: it is too short", path);
	memcpy(raster, bytes, size);
}

static void read_size(struct target *target)
{
	target->columns = number(target, "columns");
	target->rows = number(target, "rows");
}

/* Returns NULL, or what is wrong. A font that changes while it is read may look damaged. */
static char *read_font(struct target *target)
{
	g_autofree char *path = g_build_filename(to_driver(target)->attributes, "font_file", NULL);
	g_autofree char *size = driver_get(target, "font"), *file = NULL;
	size_t length;

	/* A character panel, or an older driver, has no such attributes. */
	target->font.core = lcd_builtin_font(0);
	if (!size)
		return NULL;
	file = read_input(path, LCD_PSF_MAX_SIZE, &length);
	return font_restore(&target->font, &target->panel.glass, size, file, length);
}

static void driver_set_font(struct target *target, const struct font *font)
{
	g_autofree char *size = font_size(font), *before = driver_get(target, "font");
	size_t length = strlen(size);
	const void *value = font->file ? g_bytes_get_data(font->file, &length) : size;

	if (!before)
		die("%s: the loaded driver is too old to have fonts; reboot after an upgrade",
		    target->name);
	if (!write_attribute(target, font->file ? "font_file" : "font", value, length))
		die("%s: the driver refuses the font; 'dmesg' tells why", target->name);
	target->font = *font;
	read_size(target);
}

static void copy_pixels(struct target *target, struct lcd_screen *screen)
{
	u8 raster[LCD_MAX_RASTER_SIZE];

	driver_get_dots(target, raster);
	lcd_screen_show_raster(screen, raster);
	screen->inverted = number(target, "invert");
	screen->rotated = number(target, "rotation");
}

/* The driver does not report the user's glyphs, so they are drawn blank. */
static void copy_text(struct target *target, struct lcd_screen *screen)
{
	g_autofree char *text = NULL;
	struct lcd_writer writer;
	size_t size;

	text = read_input(target->name, LCD_MAX_ROWS * LCD_ROW_TEXT_MAX, &size);
	screen->overflow = LCD_OVERFLOW_CLIP;
	lcd_writer_open(&writer, screen, LCD_IN_PLACE);
	lcd_writer_write(&writer, text, size);
}

static void driver_look(struct target *target, struct sim *sim)
{
	struct lcd_screen screen;

	lcd_panel_init_screen(&target->panel, &screen);
	(lcd_glass_has_dots(&target->panel.glass) ? copy_pixels : copy_text)(target, &screen);
	screen.content.display = number(target, "display");
	sim_preview(sim, &target->panel, &screen, "");
}

static const struct target_ops driver_ops = {
	.begin = driver_begin,
	.write = driver_write,
	.end = driver_end,
	.get = driver_get,
	.set = driver_set,
	.draw = driver_draw,
	.get_dots = driver_get_dots,
	.set_font = driver_set_font,
	.look = driver_look,
};

/* The panel with the lowest number, or NULL */
char *driver_find_device(void)
{
	char *device = NULL;
	glob_t found;

	glob(CLASS_PATH "/lcd{?,??}", GLOB_BRACE, NULL, &found);
	if (found.gl_pathc)
		device = g_strconcat("/dev", strrchr(found.gl_pathv[0], '/'), NULL);
	globfree(&found);
	return device;
}

/* A newer driver may have a module that lcdctl does not know. lcd_modules[0] then stands in. */
static const struct lcd_panel *module_of(struct target *target)
{
	g_autofree char *compatible = driver_get(target, "panel");

	return find_compatible(compatible) ?: lcd_modules;
}

/* As much of the panel as a preview needs */
static void describe_panel(struct target *target)
{
	const struct lcd_panel *module = module_of(target);
	struct lcd_glass *glass = &target->panel.glass;

	if (!number(target, "width")) {
		lcd_panel_of_size(&target->panel, target->columns, target->rows, LCD_ON_LINES);
		glass->rom = word(target, "device/of_node/hit,rom", lcd_rom_names,
				  module->glass.rom);
		return;
	}
	if (lcd_glass_has_dots(&module->glass))
		lcd_panel_init(&target->panel, module);
	else
		lcd_panel_of_size(&target->panel, LCD_MAX_WIDTH, LCD_MAX_HEIGHT, LCD_ON_LINES);
	glass->width = number(target, "width");
	glass->height = number(target, "height");
}

struct target *driver_open(const char *device)
{
	static struct driver driver = { .target.ops = &driver_ops };
	struct target *target = &driver.target;
	const char *complaint;
	struct stat status;

	if (stat(device, &status))
		failed(device);
	if (S_ISREG(status.st_mode))
		die("%s is an ordinary file, not a gpiolcd device; 'lcdctl doctor' can tell why",
		    device);
	target->name = device;
	driver.attributes = g_strdup_printf("/sys/dev/char/%u:%u", major(status.st_rdev),
					    minor(status.st_rdev));
	read_size(target);
	if (!S_ISCHR(status.st_mode) || !target->columns)
		die("%s is not a gpiolcd device", device);

	target->dialect = word(target, "dialect", lcd_dialect_names, 0);
	target->overflow = word(target, "overflow", lcd_overflow_names, 0);
	describe_panel(target);
	for (int tries = 1; (complaint = read_font(target)); tries++)
		if (tries == FONT_TRIES)
			die("%s: cannot read its font: %s", device, complaint);
	return target;
}
