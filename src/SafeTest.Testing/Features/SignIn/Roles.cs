using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Core;
using SafeTest.Lifecycle;

namespace SafeTest.Features.SignIn;

/// <summary>How to sign in as each role, and what came of it. The state stays in memory.</summary>
internal sealed class Roles
{
    private readonly ConcurrentDictionary<string, ConcurrentQueue<Func<IPage, SafeTestApp, Task>>> steps = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> states = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string role, Func<IPage, SafeTestApp, Task> signIn)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(role);
        ArgumentNullException.ThrowIfNull(signIn);
        steps.GetOrAdd(role.Trim(), _ => new()).Enqueue(signIn);
    }

    /// <returns>The role's name as it is kept.</returns>
    public string Require(string? role) => role?.Trim() is { } name && steps.ContainsKey(name) ? name : throw new SafeTestException(
        $"No sign-in is set up for the role '{role}'. Add options.SignIn(\"{role}\", async page => ...) to the project's SafeTestSetup"
        + (steps.IsEmpty ? "." : $", or name one that it has: {string.Join(", ", steps.Keys.Order(StringComparer.OrdinalIgnoreCase))}."));

    /// <summary>Playwright's storage state. A failure is kept too, so that a wrong password is not tried until the account is locked.</summary>
    public Task<string> StateAsync(SignedInAsAttribute role, Assembly tests, Settings settings)
    {
        var name = Require(role.Role);
        Task<string> SignInAsync() => Detached.Run(() => SignInSession.RunAsync(name, steps[name], tests, settings));
        return role.OwnSession ? SignInAsync() : states.GetOrAdd(name, _ => new(SignInAsync)).Value;
    }
}
