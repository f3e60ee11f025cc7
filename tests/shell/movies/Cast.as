// Holds the classes that test_movies.py and test_loader.py bind to symbols of their own.
package {
public class Cast {
  public static const members:Array = [
    Assets, Clips, Data, Early, Endless, Failing, Gotos, Guarded, Guest, Hasty, Host, Last, MoreData, Phases, Picture, Pixels,
    Preloader, Quitter, Scenes, Walker
  ];
}
}
