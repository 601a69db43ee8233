// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN: a small text file to read, a terminal to write to. */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "core/text/view.h"
#include "gpiolcd.h"

/* A write of up to this many bytes is never mixed with another. */
#define ATOMIC_WRITE_SIZE	4096

struct opener {
	struct gpiolcd *lcd;
	struct lcd_writer writer;
	struct delayed_work pause_work;
	bool sought_start;	/* the last seek was to 0; no read or write since */
};

static struct opener *opener_of(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int show_text(struct seq_file *seq, void *unused)
{
	struct opener *opener = seq->private;
	struct gpiolcd *lcd = opener->lcd;
	int ret = gpiolcd_lock(lcd);
	char *text;

	if (ret)
		return ret;
	text = kmalloc_array(lcd->screen.rows, LCD_ROW_TEXT_MAX, GFP_KERNEL);
	if (text)
		seq_write(seq, text, lcd_view_text(&lcd->screen, text));
	else
		ret = -ENOMEM;
	mutex_unlock(&lcd->lock);
	kfree(text);
	return ret;
}

static void writer_paused(struct work_struct *work)
{
	struct opener *opener = container_of(work, struct opener, pause_work.work);

	if (gpiolcd_lock(opener->lcd))
		return;
	lcd_writer_pause(&opener->writer);
	gpiolcd_unlock_and_update(opener->lcd);
}

static enum lcd_replace_stage first_stage(const struct file *file)
{
	if (file->f_flags & O_APPEND)
		return LCD_IN_PLACE;
	return file->f_flags & O_TRUNC ? LCD_WILL_BLANK : LCD_WILL_REPLACE;
}

static int start_writer(struct opener *opener, const struct file *file)
{
	struct gpiolcd *lcd = opener->lcd;
	int ret = gpiolcd_lock(lcd);

	if (ret)
		return ret;
	lcd_writer_open(&opener->writer, &lcd->screen, first_stage(file));
	if (!lcd->greeting || !(file->f_mode & FMODE_WRITE)) {
		mutex_unlock(&lcd->lock);
		return 0;
	}
	/* As in mainline's driver, the first writer starts on a clear screen. */
	if (!lcd_screen_rules(&lcd->screen)->is_file)
		lcd_screen_clear(&lcd->screen);
	lcd->greeting = false;
	gpiolcd_unlock_and_update(lcd);
	return 0;
}

/* The cdev holds a reference to the class device for as long as a file is open. */
static int gpiolcd_open(struct inode *inode, struct file *file)
{
	struct gpiolcd *lcd = container_of(inode->i_cdev, struct gpiolcd, cdev);
	struct opener *opener = kzalloc(sizeof(*opener), GFP_KERNEL_ACCOUNT);
	int ret;

	if (!opener)
		return -ENOMEM;
	opener->lcd = lcd;
	INIT_DELAYED_WORK(&opener->pause_work, writer_paused);

	ret = start_writer(opener, file) ?: single_open(file, show_text, opener);
	if (ret)
		kfree(opener);
	return ret;
}

static int gpiolcd_release(struct inode *inode, struct file *file)
{
	struct opener *opener = opener_of(file);

	cancel_delayed_work_sync(&opener->pause_work);
	if (file->f_mode & FMODE_WRITE && !gpiolcd_lock(opener->lcd)) {
		lcd_writer_close(&opener->writer);
		gpiolcd_unlock_and_update(opener->lcd);
	}
	kfree(opener);
	return single_release(inode, file);
}

static int write_chunk(struct opener *opener, const u8 *bytes, size_t count)
{
	int ret = gpiolcd_lock(opener->lcd);
	struct lcd_requests requests;

	if (ret)
		return ret;
	if (READ_ONCE(opener->sought_start))
		lcd_writer_rewind(&opener->writer);
	WRITE_ONCE(opener->sought_start, false);
	lcd_writer_write(&opener->writer, bytes, count);
	requests = opener->writer.requests;
	gpiolcd_grant(opener->lcd, requests);
	opener->writer.requests = (struct lcd_requests) {};
	if (lcd_writer_awaits_pause(&opener->writer))
		mod_delayed_work(gpiolcd_workqueue, &opener->pause_work,
				 msecs_to_jiffies(LCD_PAUSE_MS));
	gpiolcd_unlock_and_update(opener->lcd);
	if (lcd_light_is_requested(requests.light))
		gpiolcd_backlight_flush(opener->lcd);
	return 0;
}

/* A program that seeks to the start in order to read does not mean to replace anything. */
static ssize_t gpiolcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	WRITE_ONCE(opener_of(iocb->ki_filp)->sought_start, false);
	return seq_read_iter(iocb, to);
}

static ssize_t gpiolcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE_SIZE);
	struct opener *opener = opener_of(iocb->ki_filp);
	u8 *chunk = kmalloc(size, GFP_KERNEL);
	ssize_t written = 0;
	int ret = 0;

	if (!chunk)
		return -ENOMEM;
	while (iov_iter_count(from)) {
		size = min(size, iov_iter_count(from));
		if (!copy_from_iter_full(chunk, size, from)) {
			ret = -EFAULT;
			break;
		}
		ret = write_chunk(opener, chunk, size);
		if (ret)
			break;
		written += size;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	kfree(chunk);

	if (!written)
		return ret;
	if (iocb->ki_flags & IOCB_DSYNC)
		return gpiolcd_sync(opener->lcd) ?: written;
	return written;
}

static int gpiolcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct opener *opener = opener_of(file);
	struct gpiolcd *lcd = opener->lcd;
	int ret = gpiolcd_lock(lcd);

	if (ret)
		return ret;
	lcd_writer_pause(&opener->writer);
	/* fsync() lets a user retry a failed bus at once. */
	lcd->backing_off = false;
	gpiolcd_unlock_and_update(lcd);
	return gpiolcd_sync(lcd);
}

static loff_t gpiolcd_llseek(struct file *file, loff_t offset, int whence)
{
	/* stdio seeks to the end when it opens for appending, and seq_lseek() would refuse that. */
	if (whence == SEEK_END)
		return noop_llseek(file, 0, whence);
	if (whence == SEEK_SET && !(file->f_flags & O_APPEND))
		WRITE_ONCE(opener_of(file)->sought_start, !offset);
	return seq_lseek(file, offset, whence);
}

/* Only TIOCGWINSZ is answered. With more, programs would buffer and colour as for a terminal. */
static long gpiolcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct gpiolcd *lcd = opener_of(file)->lcd;
	struct winsize size = {
		.ws_xpixel = lcd->panel.glass.width,
		.ws_ypixel = lcd->panel.glass.height,
	};

	if (command != TIOCGWINSZ)
		return -ENOTTY;
	mutex_lock(&lcd->lock);
	size.ws_row = lcd->screen.rows;
	size.ws_col = lcd->screen.columns;
	mutex_unlock(&lcd->lock);
	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations gpiolcd_fops = {
	.owner = THIS_MODULE,
	.open = gpiolcd_open,
	.release = gpiolcd_release,
	.read_iter = gpiolcd_read_iter,
	.llseek = gpiolcd_llseek,
	.write_iter = gpiolcd_write_iter,
	.splice_write = iter_file_splice_write,
	.fsync = gpiolcd_fsync,
	.unlocked_ioctl = gpiolcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
