//go:build !windows

package pack

import (
	"os"

	"golang.org/x/sys/unix"
)

const errLocked = unix.EWOULDBLOCK

func tryLock(file *os.File, company Company) error {
	how := unix.LOCK_EX
	if company == WithOthers {
		how = unix.LOCK_SH
	}
	return unix.Flock(int(file.Fd()), how|unix.LOCK_NB)
}
