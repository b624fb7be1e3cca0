using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers;

/// <summary>Every diagnostic of the analyzers. docs/diagnostics.md has an entry for each, under the same title.</summary>
internal static class Rules
{
    private const string Category = "SafeTest";

    public static readonly DiagnosticDescriptor NoBody = new(
        Ids.NoBody,
        "An overridable member has no body",
        "'{0}' has no body, so it cannot be [Overridable]. {1}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CannotCarry = new(
        Ids.CannotCarry,
        "A signature cannot be carried to a test",
        "'{0}' cannot be [Overridable]: {1}. Mark a member that calls it{2}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoForeignMember = new(
        Ids.NoForeignMember,
        "A foreign member does not exist",
        "'{0}' declares no public method or property named '{1}'. {2}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Misplaced = new(
        Ids.Misplaced,
        "The attribute is misplaced",
        "{0}. {1}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CapturedOnce = new(
        Ids.CapturedOnce,
        "An overridable value is captured once and shared",
        "'{0}' is overridable, but {1} reads it once for all tests, so an override misses it or leaks into other tests. {2}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HostedService = new(
        Ids.HostedService,
        "A hosted service uses an overridable member",
        "'{0}' is overridable, but the hosted service '{1}' runs outside every test, so only a test with [OwnsApp] overrides it here. " +
        "Move this work to a public method or a service, and call that from the test.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OutsideTest = new(
        Ids.OutsideTest,
        "An override is set outside a test",
        "An override belongs to one test, and {0} does not. " +
        "Move this call to the test, or to its class's instance constructor or per-test initializer.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WritesStatic = new(
        Ids.WritesStatic,
        "An override lambda writes static state",
        "This override changes the static '{0}', which outlives the test and is shared with those that run beside it. " +
        "Use a local variable of the test, or the point's Calls.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CallsItself = new(
        Ids.CallsItself,
        "An override lambda calls the member that it replaces",
        "This lambda replaces '{0}', so using that member here runs the lambda again. " +
        "To run the real member, call the lambda's first parameter, '{1}'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotAwaited = new(
        Ids.NotAwaited,
        "A SafeTest call is not awaited",
        "'{0}' is not awaited, so the test goes on without it and passes even if it fails. Await it.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TestApiInApp = new(
        Ids.TestApiInApp,
        "App code uses the test API",
        "'{0}' is for tests, and a production build has nothing of SafeTest. " +
        "Move this code to the test project; an app needs only [Overridable].",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CannotCross = new(
        Ids.CannotCross,
        "An override needs a value that cannot cross to WebAssembly",
        "{0} is {1}, which cannot cross between the test and the browser, where this member can run. " +
        "Override a member that takes and returns plain data, or run this test with MountMode.Server.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ClosedInBuild = new(
        Ids.ClosedInBuild,
        "A test uses internal code that the build does not open",
        "'{0}' is internal, and the build opens only the types in marked signatures, so it will reject this use. " +
        "Make it public, or add InternalsVisibleTo for the tests to {1}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ClosedInEditor = new(
        Ids.ClosedInEditor,
        "A test names a type that only the build can open",
        "The build accepts '{0}' here, but an editor cannot see it. Leave the name out, as in new(...), make a private type internal, " +
        "or set SafeTestLiveReferences to false in the test project.",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OneTimeOnInstance = new(
        Ids.OneTimeOnInstance,
        "A one-time method is not static",
        "Each test of a SafePageTest has its own instance, so NUnit would fail the whole class for this [{1}]. " +
        "Make '{0}' static, with the fields that it uses, or mark it [{2}] to run it for each test.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
