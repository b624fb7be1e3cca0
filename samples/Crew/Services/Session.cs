namespace Crew.Services;

/// <summary>One visitor's state.</summary>
public sealed class Session
{
    public bool IsSignedIn { get; set; } = true;

    [Overridable]
    public string Language => "en";

    public string Greeting => Language switch
    {
        "fr" => "Bienvenue à bord",
        "he" => "ברוכים הבאים",
        _ => "Welcome aboard",
    };
}
