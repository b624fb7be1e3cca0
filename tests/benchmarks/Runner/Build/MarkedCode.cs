namespace Benchmarks;

/// <summary>Writes the classes of a made-up app.</summary>
internal static class MarkedCode
{
    public const int MembersInClass = 5;

    /// <param name="mark">What stands before each member.</param>
    public static string Class(int number, string mark) => $$"""
        namespace Shop;

        public class Service{{number}}
        {
            private readonly List<string> names = ["{{number}}"];

            {{mark}} public static bool IsOn => Environment.GetEnvironmentVariable("SERVICE_{{number}}") == "1";

            {{mark}} public int Total(int count, decimal price) => (int)(count * price) + Discount(count);

            {{mark}} public void Add(string name) => names.Add(name.Trim());

            {{mark}} public async Task<string[]> FindAsync(string text, CancellationToken cancellation)
            {
                await Task.Delay(1, cancellation);
                return [.. names.Where(name => name.Contains(text))];
            }

            {{mark}} private int Discount(int count) => count > names.Count ? -1 : 0;
        }
        """;

    /// <summary>A class with no marked member, whose text and compiled form differ for each edit.</summary>
    public static string Unmarked(int edit) => $"namespace Shop; public static class Edited {{ public static int Edit{edit}() => {edit}; }}";
}
