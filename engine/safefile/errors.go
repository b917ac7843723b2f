package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"eisaku/resources/wording"
)

var errFolder = syscall.EISDIR

// WriteError words the system's refusal to write or create path.
func WriteError(path string, err error) error {
	switch {
	case isFull(err):
		return wording.Errorf(err,
			"ディスクの空きが足りないため、%s を保存できません。空きを作るか、別の場所に保存してください。",
			"Cannot save %s: the disk is full. Free some space, or save somewhere else.", path)
	case isInUse(err):
		return wording.Errorf(err,
			"%s は Word や Excel などで開かれているため、保存できません。閉じてからやり直してください。",
			"Cannot save %s: it is open in Word, Excel or another program. Close it and try again.", path)
	case errors.Is(err, fs.ErrPermission) || isWriteProtected(err):
		return wording.Errorf(err,
			"%s に書き込む権限がありません。読み取り専用になっていないか確かめるか、別の場所に保存してください。",
			"No permission to write %s. Check that it is not read-only, or save somewhere else.", path)
	case errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR):
		return wording.Errorf(err,
			"保存先のフォルダー %s がありません。別の場所を選んでください。",
			"Cannot save: there is no folder %s. Choose another place.", filepath.Dir(path))
	case errors.Is(err, errFolder):
		return wording.Errorf(err,
			"%s はフォルダーです。ファイルの名前を指定してください。",
			"%s is a folder. Give the name of a file.", path)
	case isBadName(err):
		return wording.Errorf(err,
			"%s は名前が長すぎるか、使えない文字を含んでいます。別の名前にしてください。",
			"The name %s is too long or has a character that is not allowed. Choose another.", path)
	}
	return wording.Errorf(err, "%s を保存できません（%v）。", "Cannot save %s (%v).", path, withoutPath(err))
}

// ReadError words the system's refusal to open or read path.
func ReadError(path string, err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR):
		return wording.Errorf(err,
			"%s が見つかりません。名前と場所を確かめてください。",
			"Cannot find %s. Check its name and folder.", path)
	case isInUse(err):
		return wording.Errorf(err,
			"%s はほかのアプリが使用中のため、開けません。閉じてからやり直してください。",
			"Cannot open %s: another program is using it. Close it there and try again.", path)
	case errors.Is(err, errFolder):
		return wording.Errorf(err,
			"%s はフォルダーです。中のファイルを選んでください。",
			"%s is a folder. Choose a file inside it.", path)
	case errors.Is(err, fs.ErrPermission):
		return wording.Errorf(err, "%s を読む権限がありません。", "No permission to read %s.", path)
	}
	return wording.Errorf(err, "%s を読めません（%v）。", "Cannot read %s (%v).", path, withoutPath(err))
}

// withoutPath drops the system's mention of the path, which may be a draft's.
func withoutPath(err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return failed.Err
	}
	if failed, ok := errors.AsType[*os.LinkError](err); ok {
		return failed.Err
	}
	return err
}
