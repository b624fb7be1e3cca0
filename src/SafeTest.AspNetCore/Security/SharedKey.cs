using System.Security.Cryptography;
using System.Text;

namespace SafeTest.AspNetCore.Security;

/// <summary>The secret that an app and its tests share, and what both derive from it. It is not a record, which would print it.</summary>
internal sealed class SharedKey(string text)
{
    public const string Setting = "SAFETEST_KEY";
    public const int LeastLength = 32;

    public static readonly string TooShort =
        $"{Setting} has fewer than {LeastLength} characters. "
        + "Give the app and the tests the same long random key, such as the output of: openssl rand -hex 32";

    private readonly byte[] bytes = Encoding.UTF8.GetBytes(text);

    // What is signed with this gets into traces and logs, so each guess at the key is made slow.
    private readonly Lazy<byte[]> signing =
        new(() => Rfc2898DeriveBytes.Pbkdf2(text, "SafeTest link"u8, 100_000, HashAlgorithmName.SHA256, 32));

    /// <summary>The key in a form that a header can hold, whatever its characters.</summary>
    public string HeaderValue => Convert.ToBase64String(bytes);

    /// <summary>The route of the form that takes the key. A stranger cannot guess it, and it gives no right by itself.</summary>
    public string FormRoute => $"/unlock/{Sign("form")[..16]}";

    public static bool MayTravelTo(Uri app) => app.Scheme == Uri.UriSchemeHttps || app.IsLoopback;

    public bool Matches(string given) => AreEqual(given, text);

    public bool MatchesHeader(string given) => AreEqual(given, HeaderValue);

    public string SealOf(string testId) => Sign($"test {testId}");

    public bool HasSealed(string token) => token.Split('.') is [var id, var seal] && AreEqual(seal, SealOf(id));

    public string Sign(string statement) =>
        Convert.ToHexStringLower(HMACSHA256.HashData(signing.Value, Encoding.UTF8.GetBytes(statement)), 0, 16);

    /// <summary>Compares hashes, so that the time tells nothing of the secret's length either.</summary>
    public static bool AreEqual(string given, string secret) => CryptographicOperations.FixedTimeEquals(Hash(given), Hash(secret));

    private static byte[] Hash(string value) => SHA256.HashData(Encoding.UTF8.GetBytes(value));
}
