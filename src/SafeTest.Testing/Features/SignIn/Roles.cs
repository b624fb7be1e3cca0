using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Core;

namespace SafeTest.Features.SignIn;

/// <summary>Runs a role's sign-in hooks, and gives Playwright's storage state.</summary>
internal delegate Task<string> SignInRunner(string role, IEnumerable<Func<IPage, SafeTestApp, Task>> steps);

/// <summary>How to sign in as each role, and what came of it. The state stays in memory.</summary>
internal sealed class Roles
{
    private readonly ConcurrentDictionary<string, ConcurrentQueue<Func<IPage, SafeTestApp, Task>>> steps =
        new(StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> states = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string role, Func<IPage, SafeTestApp, Task> signIn)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(role);
        ArgumentNullException.ThrowIfNull(signIn);
        steps.GetOrAdd(role.Trim(), _ => new()).Enqueue(signIn);
    }

    /// <returns>The role's name as it is stored.</returns>
    public string Require(string? role)
    {
        if (role?.Trim() is { } name && steps.ContainsKey(name))
        {
            return name;
        }

        var known = string.Join(", ", steps.Keys.Order(StringComparer.OrdinalIgnoreCase));
        throw new SafeTestException(
            $"No sign-in is set up for the role '{role}'. Add options.SignIn(\"{role}\", async page => ...) to the project's SafeTestSetup"
            + (steps.IsEmpty ? "." : $", or name one that it has: {known}."));
    }

    /// <summary>Playwright's storage state. A failure is stored too, so that a wrong password does not lock the account.</summary>
    public Task<string> StateAsync(SignedInAsAttribute role, SignInRunner signIn)
    {
        var name = Require(role.Role);
        Task<string> SignInAsync() => Detached.Run(() => signIn(name, steps[name]));
        return role.OwnSession ? SignInAsync() : states.GetOrAdd(name, _ => new(SignInAsync)).Value;
    }
}
