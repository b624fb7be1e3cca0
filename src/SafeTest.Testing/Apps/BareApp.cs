using Microsoft.AspNetCore.Builder;

namespace SafeTest.Apps;

/// <summary>An app that has no project of its own, and is nothing but some middleware.</summary>
/// <param name="Name">Names the app in messages.</param>
/// <param name="Configure">Adds the middleware.</param>
internal sealed record BareApp(string Name, Action<IApplicationBuilder, SafeTestAppOptions> Configure);
