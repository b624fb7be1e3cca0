using Microsoft.AspNetCore.Components.Routing;

namespace SafeTest.Blazor;

/// <summary>The real router, under a type that <see cref="StageActivator"/> does not swap.</summary>
internal sealed class AppRouter : Router;
