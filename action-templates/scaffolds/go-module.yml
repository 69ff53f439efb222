# Each key is a path, and its value the file. {{name}} and {{address}} are filled in.
README.md: |
  # {{name}}

  Say here what this program does.

  ## Usage

  ```sh
  go run ./cmd/{{name}}
  ```
.gitignore: |
  .DS_Store
  .env
  *.exe
  *.test
  coverage.out
  /{{name}}
go.mod: |
  module {{address}}

  go 1.26
'cmd/{{name}}/main.go': |
  // Command {{name}} prints a greeting.
  package main

  import (
  	"fmt"

  	"{{address}}/internal/greeting"
  )

  func main() {
  	fmt.Println(greeting.Greet("world"))
  }
internal/greeting/greeting.go: |
  // Package greeting words greetings.
  package greeting

  // Greet returns the greeting for name.
  func Greet(name string) string {
  	return "Hello, " + name + "!"
  }
internal/greeting/greeting_test.go: |
  package greeting

  import "testing"

  func TestGreetsByName(t *testing.T) {
  	if got, want := Greet("world"), "Hello, world!"; got != want {
  		t.Errorf("got %q, want %q", got, want)
  	}
  }
