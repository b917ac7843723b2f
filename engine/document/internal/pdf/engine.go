package pdf

import (
	"context"
	"io"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// PDFium runs as WebAssembly. Interpreted, it starts five times sooner and reads
// some twenty times slower than compiled, so it is compiled only once enough
// text has come to repay that. A class's short essays stay under the mark.
const (
	bytesWorthCompiling = 60_000
	usualPageBytes      = 2_000
	keptIdle            = 30 * time.Second
	memoryPages         = 1 << 30 / (64 << 10)
)

// engine is PDFium, started for the first file and let go when none has come for a while.
type engine struct {
	mu        sync.Mutex
	pool      pdfium.Pool
	compiled  bool
	bytesRead int
	idle      *time.Timer
}

var sharedEngine = sync.OnceValue(func() *engine {
	e := &engine{}
	e.idle = time.AfterFunc(keptIdle, func() {
		e.mu.Lock()
		defer e.mu.Unlock()
		e.stop()
		e.compiled, e.bytesRead = false, 0
	})
	return e
})

func (e *engine) read(data []byte) ([]page, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	defer e.idle.Reset(keptIdle)
	f, err := e.open(data)
	if err != nil {
		return nil, err
	}
	if !e.compiled && e.bytesRead+f.pages*usualPageBytes > bytesWorthCompiling {
		f.close()
		e.stop()
		e.compiled = true
		if f, err = e.open(data); err != nil {
			return nil, err
		}
	}
	defer f.close()
	pages, err := f.readPages()
	e.bytesRead += f.textBytes
	return pages, err
}

func (e *engine) open(data []byte) (*file, error) {
	if e.pool == nil {
		config := wazero.NewRuntimeConfigInterpreter()
		if e.compiled {
			config = wazero.NewRuntimeConfig()
		}
		pool, err := webassembly.Init(webassembly.Config{
			Context:  experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
			MaxTotal: 1,
			RuntimeConfig: config.WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
				WithMemoryLimitPages(memoryPages).WithCloseOnContextDone(true),
			FSConfig: wazero.NewFSConfig(), // no files; the default mounts the whole disk
			Stdout:   io.Discard,
			Stderr:   io.Discard,
		})
		if err != nil {
			return nil, err
		}
		e.pool = pool
		if e.compiled {
			debug.FreeOSMemory() // the compiler's 300 MB, which the collector would otherwise let double
		}
	}
	instance, err := e.pool.GetInstance(patience)
	if err != nil {
		return nil, err
	}
	return openFile(instance, data)
}

// stop gives the memory back at once: the interpreter's 150 MB must not lie
// under the compiler's, and an idle program would not collect it for minutes.
func (e *engine) stop() {
	if e.pool != nil {
		_ = e.pool.Close() // it holds only memory
		e.pool = nil
		debug.FreeOSMemory()
	}
}
