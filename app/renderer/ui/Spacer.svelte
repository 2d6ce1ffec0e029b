<span class="fill"></span>
