namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class CapturedValueTests
{
    [TestMethod]
    [DataRow("static readonly int a = [|Flags.Load()|];", "'Flags.Load' is overridable, but a static initializer")]
    [DataRow("static bool P { get; } = ![|Flags.IsOpen|];", "a static initializer")]
    [DataRow("static int a; static A() { a = [|new Prices().Of(1)|]; }", "a static constructor")]
    [DataRow("static int a; [System.Runtime.CompilerServices.ModuleInitializer] internal static void M() => a = [|Flags.Read<int>(\"k\")|];", "a module initializer")]
    [DataRow("static Lazy<int> a = new(() => [|Flags.Load()|]);", "a static Lazy")]
    [DataRow("static Lazy<int> a = new([|Flags.Load|]);", "a static Lazy")]
    [DataRow("static Lazy<int> a; void M() => a = new(() => [|Flags.Load()|]);", "a static Lazy")]
    [DataRow("static int? a; int P => a ??= [|Flags.Load()|];", "a static cache")]
    [DataRow("static string P => field ??= [|\"a\".Shout(1)|];", "a static cache")]
    [DataRow("static string a; string P => LazyInitializer.EnsureInitialized(ref a, () => [|\"a\".Shout(1)|]);", "a static cache")]
    [DataRow("static int[] a = new[] { 1 }.Select(x => [|Flags.Load()|]).ToArray();", "a static initializer")]
    [DataRow("static Task<int> a = Task.Run(() => [|Flags.LoadAsync()|]);", "a static initializer")]
    [DataRow("[Overridable] static int Own() => 1; static int a = [|Own()|];", "'A.Own'")]
    [DataRow("static int Own { [Overridable] get => 1; } static int a = [|Own|];", "'A.Own'")]
    [DataRow("void M(IServiceCollection s) => s.AddSingleton(_ => new Tuple<int>([|Flags.Load()|]));", "a singleton's factory")]
    [DataRow("void M(IServiceCollection s) => s.AddKeyedSingleton(\"k\", (_, _) => new Tuple<int>([|Flags.Load()|]));", "a singleton's factory")]
    public Task A_value_that_a_static_keeps_is_reported(string source, string message) =>
        Class(source).ReportsAsync("SAFE101", message);

    [TestMethod]
    [DataRow("static int P => Flags.Load(); int a = Flags.Load(); Lazy<int> b = new(Flags.Load); int? c; int Q => c ??= Flags.Load();")]
    [DataRow("static Func<int> a = () => Flags.Load(); static Func<int> b = Flags.Load;")]
    [DataRow("static Lazy<Func<int>> a = new(() => () => Flags.Load()); static Lazy<int> Fresh => new(Flags.Load);")]
    [DataRow("static IEnumerable<int> a = new[] { 1 }.Where(x => Flags.IsOpen);")]
    [DataRow("static string a = nameof(Flags.IsOpen); static int b = Flags.Plain(); static int c = new Prices().Of(\"other overload\");")]
    [DataRow("static A() { Flags.Limit = 3; Flags.Load(); _ = Flags.IsOpen; Flags.SeedAsync().Wait(); }")]
    [DataRow("static DateTime a = DateTime.Now; static Guid markedByAnotherAssembly = Guid.NewGuid();")]
    [DataRow("static Timer a = new(_ => Flags.Visits = Flags.Load());")]
    [DataRow("void M(IServiceCollection s) => s.AddScoped(_ => new Tuple<int>(Flags.Load())).AddSingleton<Func<int>>(() => Flags.Load()).AddSingleton<Func<int>>(_ => Flags.Load);")]
    public Task A_value_that_is_read_anew_or_not_kept_is_not_reported(string source) =>
        Class(source).IsCleanAsync();

    [TestMethod]
    public Task A_foreign_member_counts_in_the_assembly_that_marks_it_even_in_production() =>
        Code.Library("[assembly: Overridable(typeof(DateTime), \"Now\")] class A { static DateTime a = [|DateTime.Now|]; }").InRelease().ReportsAsync("SAFE101", "DateTime.Now");

    [TestMethod]
    public Task An_overload_that_is_not_redirected_is_not_reported() =>
        Code.Library("[assembly: Overridable(typeof(int), \"Parse\")] class A { static int a = int.Parse(\"1\".AsSpan()); }").IsCleanAsync();

    [TestMethod]
    [DataRow("private static readonly int a = Flags.Load() + 1;", "private static int a => Flags.Load() + 1;")]
    [DataRow("\n    // Why.\n    readonly static string a = \"a\".Shout(1); // More.\n", "\n    // Why.\n    static string a => \"a\".Shout(1); // More.\n")]
    [DataRow("[Obsolete] public static bool P { get; } = Flags.IsOpen;", "[Obsolete] public static bool P => Flags.IsOpen;")]
    public Task The_fix_makes_a_property_that_reads_each_time(string before, string after) =>
        Class(before).IsFixedToAsync(Class(after));

    [TestMethod]
    [DataRow("static int a = Flags.Load();")]
    [DataRow("static int P { get; set; } = Flags.Load();")]
    [DataRow("static readonly int a = Flags.Load(), b = 2;")]
    [DataRow("static readonly List<int> a = [Flags.Load()];")]
    [DataRow("static readonly Lazy<int> a = new(Flags.Load);")]
    [DataRow("static readonly int a = Flags.Load(); static A() => a++;")]
    public Task No_fix_is_offered_where_a_property_would_break_the_code(string source) =>
        Class(source).HasNoFixAsync();

    private static Code Class(string members) => Code.Library($"class A {{ {members} }}");
}
