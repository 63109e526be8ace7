package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strconv"
)

// The gateway's return codes.
const (
	codeSuccess    = "successful"
	codeBadRequest = "bad_request"
	codeInternal   = "internal_issue"
)

const maxBodyBytes = 32 << 20

type envelope[Data any] struct {
	Data  Data   `json:"data"`
	Error string `json:"error"`
	Code  string `json:"code"`
}

type object = map[string]any

// failure is an error with a status and code of its own. The gateway reports every other one as
// 500, even a hash that it does not know.
type failure struct {
	status  int
	code    string
	message string
}

func (f *failure) Error() string { return f.message }

func badRequest(message string) error {
	return &failure{http.StatusBadRequest, codeBadRequest, message}
}

// route returns the data of an envelope.
type route func(*http.Request) (any, error)

func newFront(c *chain) http.Handler {
	public := http.NewServeMux()
	for _, routes := range []map[string]route{
		c.networkRoutes(), c.accountRoutes(), c.queryRoutes(), c.sendRoutes(), c.lookupRoutes(),
	} {
		for pattern, answer := range routes {
			public.Handle(pattern, enveloped(c.betweenBlocks(answer)))
		}
	}
	public.HandleFunc("GET /events", c.serveEvents)
	public.Handle("GET /transaction/pool", http.NotFoundHandler())

	front := http.NewServeMux()
	front.Handle("/", forAnyOrigin(public))
	front.Handle("/simulator/", c.controls())
	return http.MaxBytesHandler(front, maxBodyBytes)
}

// betweenBlocks reads the body first, so that a slow client cannot hold up the chain.
func (c *chain) betweenBlocks(answer route) route {
	return func(r *http.Request) (any, error) {
		body, err := io.ReadAll(r.Body)
		if err != nil {
			return nil, badRequest(err.Error())
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		c.state.RLock()
		defer c.state.RUnlock()
		return answer(r)
	}
}

func enveloped(answer route) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		data, err := answer(r)
		if err == nil {
			writeJSON(w, http.StatusOK, envelope[any]{Data: data, Code: codeSuccess})
			return
		}
		failed := &failure{http.StatusInternalServerError, codeInternal, err.Error()}
		errors.As(err, &failed)
		writeJSON(w, failed.status, envelope[any]{Error: failed.message, Code: failed.code})
	}
}

func forAnyOrigin(next http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", "*")
		if r.Method != http.MethodOptions {
			next.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Access-Control-Allow-Methods", "GET,POST,HEAD,OPTIONS")
		w.Header().Set("Access-Control-Allow-Headers", "Origin,Content-Length,Content-Type")
		w.WriteHeader(http.StatusNoContent)
	}
}

func writeJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	w.WriteHeader(status)
	// This fails only when the client has gone.
	_ = json.NewEncoder(w).Encode(value)
}

func boolParameter(r *http.Request, name string, fallback bool) (bool, error) {
	text := r.URL.Query().Get(name)
	if text == "" {
		return fallback, nil
	}
	value, err := strconv.ParseBool(text)
	if err != nil {
		return false, badRequest("invalid query parameter " + name)
	}
	return value, nil
}

func withQuery(path string, r *http.Request) string {
	return path + "?" + r.URL.Query().Encode()
}

// unanswered words an observer's refusal as the gateway does once it has tried all of a shard's observers.
func unanswered(err error) error {
	if err == nil {
		return nil
	}
	return errors.New("sending request error, " + err.Error())
}
